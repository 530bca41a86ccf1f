import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { SfDisplay, type Field } from 'signal-forms-runtime/lean';
import { answerOf, answersOf, isAnswered, needLines } from './answer';

/** A field's answer as a person reads it: its type's `display`, or else {@link answerOf}. */
@Component({
  selector: 'sf-answer',
  imports: [SfDisplay],
  template: `
    <ng-container #display="sfDisplay" [sfDisplay]="isAnswered(field()) ? field() : undefined" />
    @if (display.component() === null) {
      @if (list(); as answers) {
        <ul>
          @for (answer of answers; track $index) {
            <li>
              <bdi>{{ answer }}</bdi>&ngsp;
            </li>
          }
        </ul>
      } @else {
        <bdi>{{ answerOf(field()) || field().form.translate('ui.unanswered') }}</bdi>
      }
    }
  `,
  styles: 'ul { margin: 0; padding-inline-start: 1.25em; list-style: disc }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfAnswer {
  readonly field = input.required<Field>();
  protected readonly answerOf = answerOf;
  protected readonly isAnswered = isAnswered;
  protected readonly list = computed(() => {
    const answers = answersOf(this.field());
    return needLines(answers) ? answers : undefined;
  });
}
