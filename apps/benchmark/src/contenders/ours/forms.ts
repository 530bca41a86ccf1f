import { COLUMNS, textFields, type FieldSpec, type Values } from '../../field-specs';
import { toFieldConfig } from './field-config';
import type { OurData } from './page';

export const fieldsForm = (specs: FieldSpec[]) => ({ config: { fields: specs.map(toFieldConfig) } });

export function rowsForm(items: Values[]): OurData {
  const template = [{ type: 'row', fields: textFields(COLUMNS).map((spec) => ({ ...toFieldConfig(spec), col: 2 })) }];
  return {
    config: { fields: [{ key: 'items', type: 'array', template, addButton: { label: 'Add' }, removeButton: false }] },
    value: { items },
  };
}

export const selectForm = (options: { value: number; label: string }[]) => ({
  config: { fields: [{ key: 'choice', type: 'select', label: 'Choice', options }] },
});
