import type { FieldConfig } from 'signal-forms-runtime/core';
import { compact } from '../common/source-json';

const valuesIn = (fields: readonly FieldConfig[]): FieldConfig[] =>
  fields.flatMap((field) => (field.key === undefined ? valuesIn((field.fields ?? []) as FieldConfig[]) : field));

/** The fields of keys such as `lines[0]`, as an array's fixed rows. A place that has no field keeps its value undrawn. */
export function indexedRows(fields: readonly FieldConfig[]): FieldConfig[] {
  const rows: FieldConfig[] = [];
  for (const field of valuesIn(fields)) {
    // A row that is left out would move the later ones up.
    const stays = field.hidden ? false : undefined;
    rows[Number(field.key)] = compact({ ...field, key: undefined, excludeValueIfHidden: stays });
  }
  return Array.from(rows, (row: FieldConfig | undefined) => row ?? { type: 'hidden' });
}
