import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { injectField } from './form-host';

/**
 * Shows a field's errors and warnings when `showErrors` says so. Its id is the field's with `-errors` after it, for a
 * control's `aria-describedby`.
 */
@Component({
  selector: 'sf-errors',
  template: `
    @for (error of target()?.shownErrors(); track $index) {
      <div [attr.class]="'sf-' + error.severity">{{ error.message }}</div>
    }
  `,
  host: { 'aria-live': 'polite', '[attr.id]': 'target() && target()!.id + "-errors"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfErrors {
  readonly path = input<string>();
  readonly field = input<Field>();
  protected readonly target = injectField(this.field, this.path);
}
