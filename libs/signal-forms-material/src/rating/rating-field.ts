import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, ratingState, SfLabel } from 'signal-forms-runtime/kit';
import { SfNative, type Field } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';

export { SfRatingAnswer } from 'signal-forms-runtime/kit';

/** Stars, or a numbered scale. */
@Component({
  selector: 'sfm-rating',
  imports: [SfLabel, SfNative, Icon, Messages],
  templateUrl: './rating-field.html',
  styleUrls: ['../parts/notes.css', './rating-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RatingField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = ratingState(this.field);
}
