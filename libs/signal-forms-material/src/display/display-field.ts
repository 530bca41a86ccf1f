import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { isAnswered, SfAnswer, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** Any value in a form that is only read: its label, and its answer as text. */
@Component({
  selector: 'sfm-display',
  imports: [SfAnswer, SfLabel, Messages],
  template: `
    <dl [id]="field().id">
      <dt [sfLabel]="field()"></dt>
      <dd [class.sfm-unanswered]="!answered()" [attr.aria-busy]="field().valueStatus() === 'pending' || null">
        <sf-answer [field]="field()" />
      </dd>
      @if (field().shownErrors().length) {
        <dd class="sfm-notes" [sfmMessages]="field()"></dd>
      }
    </dl>
  `,
  styleUrls: ['../parts/notes.css', './display-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DisplayField {
  readonly field = input.required<Field>();

  protected readonly answered = computed(() => isAnswered(this.field()));
}
