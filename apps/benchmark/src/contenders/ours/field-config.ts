import type { FieldConfig } from 'signal-forms-runtime/core';
import { HIDE, MIN_LENGTH, type FieldSpec } from '../../field-specs';

export function toFieldConfig({ key, type, hiddenBy, derived }: FieldSpec): FieldConfig {
  return {
    key,
    label: key,
    ...(type === 'text' ? { type: 'input', required: true, minLength: MIN_LENGTH } : { type }),
    ...(hiddenBy && { hidden: `${hiddenBy} === '${HIDE}'` }),
    ...(derived && { readonly: true, derivation: derived.expression }),
  };
}
