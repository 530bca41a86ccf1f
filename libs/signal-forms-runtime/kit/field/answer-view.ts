import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { SfDisplay, type Field } from 'signal-forms-runtime/lean';
import { answerOf, isAnswered } from './answer';

/** A field's answer as a person reads it: its type's `display`, or else {@link answerOf}. */
@Component({
  selector: 'sf-answer',
  imports: [SfDisplay],
  template: `
    @let f = field();
    <ng-container #display="sfDisplay" [sfDisplay]="isAnswered(f) ? f : undefined" />
    @if (display.component() === null) {
      <bdi>{{ answerOf(f) || f.form.translate('ui.unanswered') }}</bdi>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfAnswer {
  readonly field = input.required<Field>();
  protected readonly answerOf = answerOf;
  protected readonly isAnswered = isAnswered;
}
