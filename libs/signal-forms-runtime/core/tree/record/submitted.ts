import type { Values } from '../../config/context';
import { deepEqual, isEmpty, isRecord, sameItems } from '../../data/values';
import { withEmptyValues } from '../../schema/standard-schema';
import type { ArrayNode } from '../fields/array-node';
import { baseTwin, twinsOf } from '../fields/cases';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import { differs, isRespelled } from './changes';
import { holdsNothing, isCleared } from './emptiness';

/**
 * A field has two spellings. The faithful one keeps what the record had, and says that a default was cleared. The plain
 * one goes by `emptyValues` and `whenEmpty` alone, and is for the fields whose faithful one a schema refuses.
 */
export type Respelled = (field: FieldNode) => boolean;

/** Whether any field at or below this one has two spellings. */
export function hasSpellings({ form, plan }: FieldNode): boolean {
  const { emptyValues = 'keep', loadedValues } = form.options();
  return emptyValues !== 'keep' || loadedValues === 'kept' || !!plan.hasWhenEmpty;
}

/** What a schema or an action is given: the field's part of `activeValue`, spelled as the options say. */
export function submitted(field: FieldNode, isPlain: Respelled = isRespelled): unknown {
  if (!hasSpellings(field)) return field.activeValue();
  if (field.role !== 'value') return contentOf(field, isPlain);
  return field.plan.hasWhenEmpty ? field.draft() : partOf(field, isPlain, false);
}

const isBlank = (value: unknown): boolean => value === '' || value === null;

/** What stands under a field's key, or `undefined` for no key. */
function partOf(field: FieldNode, isPlain: Respelled, keepsPlace = field.isRow): unknown {
  const { record } = field;
  const isStored = field.keepsRecord();
  if (!field.isActive()) {
    const holder = baseTwin(twinsOf(field));
    return !holder.baseActive && holder.keepsRecord() && !isPlain(field) ? holder.record : undefined;
  }
  // A container that the record has is put together from its parts, which may each be respelled.
  const isWhole =
    field.role === 'value' ||
    (field.role === 'array'
      ? !(field as ArrayNode).itemsOf(record) || !sameItems(field.childFields(), (field as ArrayNode).baseRows)
      : !isRecord(record));
  if (isStored && isWhole && !differs(field, field, false) && !isPlain(field)) return record;

  const { whenEmpty } = field.plan.config;
  const mode = whenEmpty ?? (field.role === 'value' && !keepsPlace ? field.form.options().emptyValues : undefined);
  const value = field.role === 'value' ? field.draft() : contentOf(field, isPlain);
  if (mode !== 'omit' && mode !== 'null') return value;
  // Entries that are not submitted do not start a map.
  const hasNoEntry = field.plan.config.asRecord && deepEqual(value, {});
  const isNothing =
    field.role !== 'value' ? hasNoEntry || holdsNothing(field) : whenEmpty ? isEmpty(value) : isBlank(value);
  if (!isNothing) return field.role === 'value' && !whenEmpty && isPlain(field) ? withEmptyValues(value, mode) : value;
  const { leftOut } = field.notes.get();
  if (isStored && !isWhole && !leftOut && !differs(field, field, false) && !isPlain(field)) return value;
  // For a list, `null` would bring the default back as well.
  const saysCleared = (mode === 'omit' || field.role === 'array') && isCleared(field) && !isPlain(field);
  if (saysCleared && !leftOut) return value;
  if (isStored && record === null && field.role !== 'value' && !isPlain(field)) return null;
  // A row keeps its place, or the paths of errors would be off.
  return mode === 'null' ? null : keepsPlace ? value : undefined;
}

function contentOf(field: FieldNode, isPlain: Respelled): unknown {
  const { misfit } = field.notes.get();
  if (misfit !== undefined) return misfit;
  if (field.role === 'array') {
    const items = field.childFields().map((row) => partOf(row, isPlain));
    return (field as ArrayNode).valueOfItems(items.filter((item) => item !== undefined));
  }
  const { emptyValues } = field.form.options();
  const record = field.role === 'group' && field.keepsRecord() && isRecord(field.record) ? field.record : undefined;
  const { extras, parked } = field as Partial<GroupNode>;
  // Starting from the record keeps the order of its keys, and the keys whose fields a new config has taken away.
  const values: Values = { ...record };
  for (const key in values) if (!parked?.get(key)?.length) values[key] = undefined;
  const unclaimed = extras?.get();
  Object.assign(values, !record && isPlain(field) ? withEmptyValues(unclaimed, emptyValues) : unclaimed);
  for (const inner of field.valueFields()) values[inner.key] = partOf(inner, isPlain);
  return Object.fromEntries(Object.entries(values).filter(([, part]) => part !== undefined));
}
