import { untracked } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';

/** Makes what a control finds wrong count as the field's errors. `errors` is reactive. Returns a function that ends it. */
export function lendErrors(field: Field, errors: () => Readonly<Record<string, unknown>> | null): () => void {
  const validator = () => errors();
  untracked(() => field.addValidators([validator]));
  return () => untracked(() => field.removeValidators([validator]));
}
