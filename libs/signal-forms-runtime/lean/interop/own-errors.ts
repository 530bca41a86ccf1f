import { untracked } from '@angular/core';
import { FormControl, type ValidationErrors, type Validator, type ValidatorFn } from '@angular/forms';
import type { Field } from 'signal-forms-runtime/core';

/** Makes what a control finds wrong count as the field's errors. `errors` is reactive. Returns a function that ends it. */
export function lendErrors(field: Field, errors: () => object | null): () => void {
  const validator = () => errors();
  untracked(() => field.addValidators([validator]));
  return () => untracked(() => field.removeValidators([validator]));
}

/** A validator that an element provides, as a function. */
export const asFunction = (one: object): ValidatorFn =>
  'validate' in one ? (control) => (one as Validator).validate(control) : (one as ValidatorFn);

/** Asks the validators that a control provides as `NG_VALIDATORS`. */
export function ownErrors(validators: readonly object[], value: unknown): ValidationErrors | null {
  return new FormControl(value, validators.map(asFunction)).errors;
}
