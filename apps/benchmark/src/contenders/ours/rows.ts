import { COLUMNS, textFields, type Values } from '../../field-specs';
import { toFieldConfig } from './field-config';
import { startOurs } from './page';

export function start(items: Values[]) {
  const template = [{ type: 'row', fields: textFields(COLUMNS).map((spec) => ({ ...toFieldConfig(spec), col: 2 })) }];
  return startOurs({
    config: { fields: [{ key: 'items', type: 'array', template, addButton: { label: 'Add' }, removeButton: false }] },
    value: { items },
  });
}
