import type { Field } from 'signal-forms-runtime/lean';

/** A row's index in its array. It is read from the row's path, so that adding a row concerns no row before it. Reactive. */
export function rowIndex(row: Field): number {
  return Number(row.path().split('.').at(-1));
}

/** What a row is called: by the array's `rowLabel`, by the prop of that name with the row's number, or "Row 2". */
export function rowName(row: Field, index = rowIndex(row)): string {
  // Its last hole may still be empty, as in "Driver 2: ".
  const own = row.parent?.config().rowLabel && row.label().replace(/[\s:,–-]{1,9}$/, '');
  if (own) return own;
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
