import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { answerOf, fieldView, isAnswered, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** Any value in a form that is only read: its label, and its answer as text. */
@Component({
  selector: 'sfm-display',
  imports: [SfLabel, Messages],
  template: `
    @let f = field();
    <dl [id]="f.id">
      <dt [sfLabel]="f"></dt>
      <dd [class.sfm-unanswered]="!answered()" [attr.aria-busy]="f.valueStatus() === 'pending' || null">
        <bdi>{{ answer() || view.ui('unanswered') }}</bdi>
      </dd>
      @if (f.shownErrors().length) {
        <dd class="sfm-notes" [sfmMessages]="f"></dd>
      }
    </dl>
  `,
  styleUrls: ['../parts/notes.css', './display-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DisplayField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly answer = computed(() => answerOf(this.field()));
  protected readonly answered = computed(() => isAnswered(this.field()));
}
