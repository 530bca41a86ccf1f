import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, rankingState, SfLabel } from 'signal-forms-runtime/kit';
import { SfNative, type Field } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';
import { OptionFace } from '../parts/option-face';

export { SfRankingAnswer } from 'signal-forms-runtime/kit';

/** Options that are put in order, by dragging or with buttons and keys. */
@Component({
  selector: 'sfm-ranking',
  imports: [SfLabel, SfNative, Icon, OptionFace, Messages],
  templateUrl: './ranking-field.html',
  styleUrls: ['../parts/notes.css', '../parts/tool.css', './ranking-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RankingField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = rankingState(this.field);
}
