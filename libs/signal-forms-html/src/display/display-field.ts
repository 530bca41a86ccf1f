import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { isAnswered, SfAnswer, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from '../parts/messages';

/** Any value in a form that is only read: its label, and its answer as text. */
@Component({
  selector: 'sfh-display',
  imports: [SfAnswer, SfLabel, Messages],
  template: `
    @let f = field();
    <dl [id]="f.id">
      <dt [class]="c('term')" [sfLabel]="f"></dt>
      <dd [class]="c('answer', !answered() && 'empty')" [attr.aria-busy]="f.valueStatus() === 'pending' || null">
        <sf-answer [field]="f" />
      </dd>
      @if (f.shownErrors().length) {
        <dd [sfhMessages]="f"></dd>
      }
    </dl>
  `,
  styles: `
    @layer signal-forms.structure {
      sfh-display dl {
        margin: 0 0 0.75rem;
        overflow-wrap: anywhere;
        break-inside: avoid;
      }
      sfh-display dd {
        margin: 0;
      }
      sfh-display bdi {
        white-space: pre-line;
      }
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DisplayField {
  readonly field = input.required<Field>();

  protected readonly answered = computed(() => isAnswered(this.field()));
  protected readonly c = injectClasses();
}
