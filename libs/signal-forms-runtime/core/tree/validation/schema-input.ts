import { isEmpty, isRecord } from '../../data/values';
import { withEmptyValues } from '../../schema/standard-schema';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';

/** Whether there is nothing in a field's active value, all the way down. Text that does not parse is something. */
export function holdsNothing(field: FieldNode): boolean {
  if (field.unreadable()) return false;
  if (field.role === 'value') return isEmpty(field.draft());
  // A row that was added is something, even if blank. Rows that the config lays out are mere places.
  if (field.plan.array && field.childFields().length > field.plan.array.starting) return false;
  const extras = (field as GroupNode).extras?.get() ?? {};
  return !Object.keys(extras).length && field.valueFields().every((inner) => !inner.isActive() || holdsNothing(inner));
}

/** What a schema is given: the part of `activeValue` that belongs to the field, under `emptyValues` and `whenEmpty`. */
export function schemaInput(field: FieldNode): unknown {
  const mode = field.form.options().emptyValues;
  if (!field.plan.hasWhenEmpty) return withEmptyValues(field.activeValue(), mode);
  if (field.role === 'value') return field.activeValue();
  const partOf = (inner: FieldNode): unknown => {
    const { whenEmpty } = inner.plan.config;
    if (whenEmpty === 'null' && holdsNothing(inner)) return null;
    // A row keeps its place, or the paths of errors would be off.
    if (inner.isRow) return inner.role === 'value' ? inner.activeValue() : schemaInput(inner);
    return whenEmpty === 'omit' && holdsNothing(inner) ? undefined : schemaInput(inner);
  };
  const value = field.assemble(partOf, (inner) => inner.isActive());
  return isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([, part]) => part !== undefined)) : value;
}
