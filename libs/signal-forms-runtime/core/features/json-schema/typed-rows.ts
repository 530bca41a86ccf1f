import { isList } from '../../data/values';
import type { FieldPlan } from '../../kernel/compile/plan';
import type {} from '../arrays/keys';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For an array: each starting row is a place, which has the item at its index. Empty places at the end are left out. */
    readonly tuple?: boolean;
    /** For one of an array's templates: the items that it is for. */
    readonly rowType?: 'string' | 'number' | 'boolean' | 'array' | 'object';
  }
}

/** Lets an array give each item its template by its place, else by its type. */
export function pickRows({ array, config }: FieldPlan): void {
  if (!array) return;
  const places = (array.places = config.tuple ? array.starting : 0);
  array.pick = (value, index) =>
    index < places
      ? index
      : value == null
        ? -1
        : array.templates.findIndex((row) => row.config.rowType === (isList(value) ? 'array' : typeof value));
  if (!places) return;
  array.share = (value) =>
    isList(value) ? Array.from({ length: Math.max(places, value.length) }, (_, index) => value[index]) : value;
  // A place cannot be removed.
  for (const row of array.templates.slice(0, places))
    row.children = row.children.filter(({ implied, rowButton }) => !implied || rowButton?.verb !== 'remove');
}
