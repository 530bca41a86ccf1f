import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, rankingState, SfLabel } from 'signal-forms-runtime/kit';
import { SfNative, type Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { marked } from '../parts/marked';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';
import { OptionFace } from '../parts/option-face';

export { SfRankingAnswer } from 'signal-forms-runtime/kit';

/** Options that are put in order, by dragging or with buttons and keys. */
@Component({
  selector: 'sfh-ranking',
  imports: [SfLabel, SfNative, Glyph, OptionFace, Messages, Notes],
  templateUrl: './ranking-field.html',
  styleUrls: ['../parts/field.css', '../parts/structure.css', '../parts/tool.css', './ranking-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RankingField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = rankingState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}
