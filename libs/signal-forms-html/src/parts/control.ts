import { Directive, inject, Input } from '@angular/core';
import { fieldView } from 'signal-forms-runtime/kit';
import { SfNative } from 'signal-forms-runtime/lean';

/** Gives the native control of a field its state, its name and its description. It goes beside `sfNative`. */
@Directive({
  selector: '[sfhControl]',
  host: {
    '[attr.name]': 'native.sfNative.key',
    '[attr.aria-label]': 'view.fallbackName()',
    '[attr.aria-invalid]': 'view.invalid()',
    '[attr.aria-describedby]': 'native.sfNative.id + "-notes" + (sfhControl && " " + sfhControl)',
  },
})
export class Control {
  /** The ids of what else describes it. It is no signal, since a form may have thousands of these. */
  @Input() sfhControl = '';
  protected readonly native = inject(SfNative, { self: true });
  protected readonly view = fieldView(() => this.native.sfNative);
}
