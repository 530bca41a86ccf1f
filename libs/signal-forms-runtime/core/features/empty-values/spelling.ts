import type { Values } from '../../config/context';
import { NONE, deepEqual, isEmpty, isList, isRecord, own, REST, sameItems } from '../../data/values';
import { differs } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import type { ListNode, Spelling } from '../../kernel/tree/ports';
import { keepsRecord } from '../../kernel/tree/record';
import { baseTwin, twinsOf } from '../../kernel/tree/twins';
import { hasClearedDerivation, hasOnlyDefaults, holdsNothing, isCleared } from './emptiness';

/**
 * A field has two spellings. The faithful one keeps what the record had, and says that a default was cleared. The plain
 * one goes by `emptyValues` and `whenEmpty` alone, and is for the fields whose faithful one a schema refuses.
 */
export type Respelled = (field: FieldNode) => boolean;

/** Whether any field at or below this one has two spellings. */
export function hasSpellings({ tree, plan }: FieldNode): boolean {
  return (
    (tree.options().emptyValues ?? 'keep') !== 'keep' ||
    own(tree.options(), 'loadedValues') === 'kept' ||
    !!plan.spellsEmpty
  );
}

/** What a schema or an action is given: the field's part of `activeValue`, spelled as the options say. */
function spelled(field: FieldNode, isPlain: Respelled = isRespelled): unknown {
  if (!hasSpellings(field)) return field.activeValue();
  if (field.role !== 'value') return contentOf(field, isPlain);
  return field.plan.spellsEmpty ? field.draft() : partOf(field, isPlain, false);
}

const isBlank = (value: unknown): boolean => value === '' || value === null;

/** What stands under a field's key, or `undefined` for no key. */
function partOf(field: FieldNode, isPlain: Respelled, keepsPlace = field.isRow): unknown {
  const { record } = field;
  const isStored = keepsRecord(field);
  if (!field.isActive()) {
    const holder = baseTwin(twinsOf(field));
    return !holder.baseActive && keepsRecord(holder) && !isPlain(field) ? holder.record : undefined;
  }
  // A container that the record has is put together from its parts, which may each be respelled.
  const isWhole =
    field.role === 'value' ||
    (field.role === 'array'
      ? !(field as ListNode).itemsOf(record) || !sameItems(field.childFields(), (field as ListNode).baseRows)
      : !isRecord(record));
  if (isStored && isWhole && !differs(field, field, false) && !isPlain(field)) return record;

  const { whenEmpty, kind } = field.plan;
  const { leftOut, sentNull } = field.notes.get();
  let mode = whenEmpty ?? (field.role === 'value' && !keepsPlace ? field.tree.options().emptyValues : undefined);
  if (mode === 'clear')
    mode = (sentNull ?? (record !== undefined || isCleared(field))) && !isPlain(field) ? 'null' : 'omit';
  const value = field.role === 'value' ? field.draft() : contentOf(field, isPlain);
  if (mode !== 'omit' && mode !== 'null') return value;
  // Entries that are not submitted do not start a map.
  const hasNoEntry = field.plan.asRecord && deepEqual(value, {});
  const isNothing =
    field.role !== 'value'
      ? hasNoEntry || holdsNothing(field)
      : whenEmpty
        ? isEmpty(value) || (whenEmpty === 'clear' && value === false && kind?.empty === false)
        : isBlank(value);
  if (!isNothing) return field.role === 'value' && !whenEmpty && isPlain(field) ? spellEmpty(value, mode) : value;
  if (isStored && !isWhole && !leftOut && !differs(field, field, false) && !isPlain(field)) return value;
  // For a list, `null` would bring the default back as well.
  const saysCleared = (mode === 'omit' || field.role === 'array') && isCleared(field) && !isPlain(field);
  if (saysCleared && !leftOut) return value;
  if (isStored && record === null && field.role !== 'value' && !isPlain(field)) return null;
  // A row keeps its place, or the paths of errors would be off.
  return mode === 'null' ? null : keepsPlace ? value : undefined;
}

/** A tuple ends with its last place that has something. A default does not lengthen a stored one. */
function placesInUse(tuple: ListNode, isPlain: Respelled): FieldNode[] {
  const isUnused = (row: FieldNode): boolean =>
    (row.record === undefined &&
      isList(tuple.record) &&
      keepsRecord(tuple) &&
      tuple.baseRows.includes(row) &&
      !row.changed() &&
      !isPlain(row)) ||
    partOf(row, isPlain, false) === undefined;
  const rows = [...tuple.childFields()];
  while (rows.length && isUnused(rows[rows.length - 1])) rows.pop();
  return rows;
}

function contentOf(field: FieldNode, isPlain: Respelled): unknown {
  const { misfit } = field.notes.get();
  if (misfit !== undefined) return misfit;
  if (field.role === 'array') {
    const rows = field.plan.array?.places ? placesInUse(field as ListNode, isPlain) : field.childFields();
    return (field as ListNode).valueOfItems(
      rows.map((row) => partOf(row, isPlain)).filter((item) => item !== undefined),
    );
  }
  const { emptyValues } = field.tree.options();
  const record = field.role === 'group' && keepsRecord(field) && isRecord(field.record) ? field.record : undefined;
  const { extras, parked } = field as Partial<GroupNode>;
  // Starting from the record keeps the order of its keys, and the keys whose fields a new config has taken away.
  const values: Values = { ...record };
  for (const key in values) if (!(parked?.get(key) ?? parked?.get(REST))?.length) values[key] = undefined;
  const unclaimed = extras?.get();
  Object.assign(values, !record && isPlain(field) ? spellEmpty(unclaimed, emptyValues) : unclaimed);
  for (const inner of field.valueFields()) values[inner.key] = partOf(inner, isPlain);
  return Object.fromEntries(
    Object.entries(field.plan.traits.rest?.spread(values) ?? values).filter(([, part]) => part !== undefined),
  );
}

/** Drops or nulls the keys that hold `''` or `null`. Items of a list keep their places. */
function spellEmpty(value: unknown, mode: 'keep' | 'omit' | 'null' | undefined): unknown {
  if (mode !== 'omit' && mode !== 'null') return value;
  if (isList(value)) return value.map((item) => (typeof item === 'object' && item ? spellEmpty(item, mode) : item));
  if (value === '' || value === null) return mode === 'null' ? null : undefined;
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, item]) => [key, spellEmpty(item, mode)])
      .filter(([, item]) => item !== undefined),
  );
}

/** Whether a schema around a field has refused its faithful spelling. */
function isRespelled(field: FieldNode): boolean {
  for (let above: FieldNode | undefined = field; above; above = above.parent)
    for (const check of above.live.get()?.checks?.values() ?? NONE) if (check.respells?.(field)) return true;
  return false;
}

/** Whether a value's plain spelling is another than the record's. */
const isRewritten = (field: FieldNode): boolean => field.role === 'value' && !deepEqual(spelled(field), field.record);

export const SPELLING: Spelling = {
  submitted: spelled,
  isRespelled,
  hasOnlyDefaults,
  isEmptyOptional: (field) => !!field.plan.isOptional && field.memo('holdsNothing', () => holdsNothing(field))(),
  differs(field, before, asksSchemas) {
    if (field === before && field.record == null && hasOnlyDefaults(field)) return hasClearedDerivation(field);
    const isRefused = asksSchemas && field.role !== 'array' && keepsRecord(field) && isRespelled(field);
    return (isRefused && isRewritten(field)) || undefined;
  },
};
