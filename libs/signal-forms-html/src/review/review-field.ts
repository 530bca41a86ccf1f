import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, isAnswered, reviewState, SfAnswer, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';

/** All answers so far, with a link back to each part of the form. */
@Component({
  selector: 'sfh-review',
  imports: [SfAnswer, SfLabel],
  templateUrl: './review-field.html',
  styleUrl: './review-field.css',
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly review = reviewState(this.field);
  protected readonly c = injectClasses();

  protected readonly isAnswered = isAnswered;
}
