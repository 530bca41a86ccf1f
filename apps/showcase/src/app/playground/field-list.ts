import type { Field } from 'signal-forms-runtime';

/** Everything inside a field, hidden or not, in the config's order. */
export function fieldsInside(field: Field): Field[] {
  return field.children().flatMap((child) => [child, ...fieldsInside(child)]);
}
