import type { Field } from 'signal-forms-runtime/lean';

/** Whether a field is the button that the array's `removeButton` puts in each row. */
export function isRowRemover(field: Field): boolean {
  return field.implied && field.purpose === 'remove';
}

/** A row's fields, with those of its layout rows in their place. */
export function cellsOf(row: Field): Field[] {
  return row
    .children()
    .flatMap((field) => (field.role === 'layout' && /^(row|container)$/.test(field.type) ? cellsOf(field) : field))
    .filter((field) => !isRowRemover(field) && field.type !== 'hidden');
}
