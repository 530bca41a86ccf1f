import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, ratingState, SfLabel } from 'signal-forms-runtime/kit';
import { SfNative, type Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { marked } from '../parts/marked';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';

export { SfRatingAnswer } from 'signal-forms-runtime/kit';

/** Stars, or a numbered scale. */
@Component({
  selector: 'sfh-rating',
  imports: [SfLabel, SfNative, Glyph, Messages, Notes],
  templateUrl: './rating-field.html',
  styleUrls: ['../parts/field.css', '../parts/structure.css', './rating-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RatingField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = ratingState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}
