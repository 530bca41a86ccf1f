import type { Field } from 'signal-forms-runtime';

const indexes = /* @__PURE__ */ new WeakMap<readonly Field[], Map<Field, number>>();

/** A row's index in its array, or -1 once it is removed. All rows together cost one pass over the list. Reactive. */
export function rowIndex(row: Field): number {
  const rows = row.parent?.children() ?? [];
  if (!indexes.has(rows)) indexes.set(rows, new Map(rows.map((each, index) => [each, index])));
  return indexes.get(rows)?.get(row) ?? -1;
}

/** What a row is called: the array's `rowLabel` with the row's number, or "Row 2". */
export function rowName(row: Field, index = rowIndex(row)): string {
  const position = index + 1;
  const label = row.parent?.resolveText(row.parent.props()['rowLabel'] as string | undefined);
  return label ? `${label} ${position.toLocaleString(row.form.locale())}` : row.form.translate('ui.row', { position });
}

/** The names of the rows around a field, outermost first. */
export function placeOf(field: Field): string[] {
  const { parent } = field;
  if (!parent) return [];
  return parent.role === 'array' ? [...placeOf(parent), rowName(field)] : placeOf(parent);
}
