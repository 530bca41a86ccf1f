import { untracked } from '@angular/core';
import { FormControl, type ValidationErrors, type Validator, type ValidatorFn } from '@angular/forms';
import type { Field } from 'signal-forms-runtime/core';

/** Makes what a control finds wrong count as the field's errors. `errors` is reactive. Returns a function that ends it. */
export function lendErrors(field: Field, errors: () => Readonly<Record<string, unknown>> | null): () => void {
  const validator = () => errors();
  untracked(() => field.addValidators([validator]));
  return () => untracked(() => field.removeValidators([validator]));
}

/** Asks the validators that a control provides as `NG_VALIDATORS`. */
export function ownErrors(validators: readonly unknown[], value: unknown): ValidationErrors | null {
  if (!validators.length) return null;
  const control = new FormControl(value);
  const found = (validators as (Validator | ValidatorFn)[]).map((one) =>
    typeof one === 'function' ? one(control) : one.validate(control),
  );
  return found.some(Boolean) ? Object.assign({}, ...found) : null;
}
