import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { containerView, fieldView, isAnswered, reviewState, SfAnswer, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';

/** All answers so far, with a link back to each part of the form. */
@Component({
  selector: 'sfm-review',
  imports: [MatButton, SfAnswer, SfLabel],
  templateUrl: './review-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './review-field.css'],
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ReviewField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly review = reviewState(this.field);

  protected readonly isAnswered = isAnswered;
}
