import type { FieldConfig } from 'signal-forms-runtime/core';
import { HIDE, MIN_LENGTH, type FieldSpec } from '../../field-specs';

export function toFieldConfig({ key, type, hiddenBy, derived }: FieldSpec): FieldConfig {
  const label = key;
  if (derived) return { key, label, type: 'number', readonly: true, derivation: derived.expression };
  if (type === 'number') return { key, label, type };
  const hidden = hiddenBy && `${hiddenBy} === '${HIDE}'`;
  return { key, label, type: 'input', required: true, minLength: MIN_LENGTH, hidden };
}
