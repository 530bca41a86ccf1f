import { Directive, inject } from '@angular/core';
import { SfNative } from 'signal-forms-runtime/lean';

/** The state of a control that is typed in. It goes beside `sfNative`. */
@Directive({
  selector: 'input[sfhTextBox], textarea[sfhTextBox]',
  host: {
    '[required]': 'native.sfNative.required()',
    '[disabled]': 'native.sfNative.disabled()',
    '[readOnly]': 'native.sfNative.readonly()',
  },
})
export class TextBox {
  protected readonly native = inject(SfNative, { self: true });
}
