import { untracked } from '@angular/core';
import { FormControl, NgControl, Validators } from '@angular/forms';
import type { Field } from 'signal-forms-runtime/core';

/** The `NgControl` that a control under `sfControl` can inject. Its `control` is a copy of the field's state. */
export class FieldNgControl extends NgControl {
  override readonly control = new FormControl<unknown>(null);

  override viewToModelUpdate(): void {
    // The field hears of an edit from the value accessor itself.
  }

  /** Reactive. */
  mirror(field: Field): void {
    const { control } = this;
    const [value, disabled, required, dirty, pending] = [
      field.shownValue(),
      field.disabled(),
      field.required(),
      field.dirty(),
      field.pending(),
    ];
    const errors = field.errors().map(({ kind, params }) => [kind, params]);
    // Controls show their errors once touched.
    const touched = field.touched() || field.shownErrors().length > 0;
    untracked(() => {
      control.setValidators(required ? Validators.required : null);
      control.reset({ value, disabled }, { emitEvent: false });
      if (dirty) control.markAsDirty();
      if (touched) control.markAsTouched();
      if (disabled) return;
      control.setErrors(errors.length ? Object.fromEntries(errors) : null);
      if (pending && !errors.length) control.markAsPending();
    });
  }
}
