import type { Values } from '../../config/context';
import { textOf } from '../../data/text-of';
import { NONE, contentKey, deepEqual, isEmpty, isRecord, own } from '../../data/values';
import { UNCHANGED, baselineOf, changesOf, countsAsStored, wholeOf } from '../../kernel/tree/changes';
import { defaultOf } from '../../kernel/tree/defaults';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ListNode } from '../../kernel/tree/ports';
import { keepsRecord, spellingOf } from '../../kernel/tree/record';
import type { ValueNode } from '../../kernel/tree/value-node';

function unsentRows(array: FieldNode, asksSchemas: boolean): boolean {
  if (!array.unsent || array.parent?.inEmptyOptional()) return false;
  const items = Object.values(array.activeValue() as object);
  // A map's entries with no value may be left out again.
  if (items.length) return !array.inEmptyOptional() && !(array.plan.asRecord && items.every(isEmpty));
  return !isEmpty(defaultOf(array.plan)) && !(asksSchemas && spellingOf(array)?.isRespelled(array));
}

export function rowsDiffer(array: ListNode, rowDiffers: (row: FieldNode) => boolean, asksSchemas: boolean): boolean {
  if (unsentRows(array, asksSchemas)) return true;
  if (!array.itemsOf(array.record) && keepsRecord(array))
    return array.record === undefined && !array.blank() && array.isRequired();
  const baseRows = new Set(array.baseRows);
  // An entry that is not in the record has no key or no value, and would be left out again.
  const isMap = !!array.plan.asRecord;
  return array.childFields().some((row) => baseRows.has(row) && !(isMap && row.unsent) && rowDiffers(row));
}

function difference(now: unknown, before: unknown): Values {
  const [left, right] = [now, before].map((value) => (isRecord(value) ? value : {}));
  const gone = Object.keys(right).filter((key) => !(key in left) && !isEmpty(right[key]));
  const changed = Object.entries(left).filter(([key, value]) => !deepEqual(value, right[key]));
  return Object.fromEntries([...changed, ...gone.map((key) => [key, null])]);
}

/** Rows are told apart by their keys. In `order`, each added row is a `null`. */
export function rowChanges(array: ListNode): unknown {
  const rowKey = array.plan.rowKey as string;
  const baseRows = (array.unsent ? NONE : array.baseRows)
    .filter(countsAsStored)
    .map((row) => ({ row, value: baselineOf(row, true) }));
  const remaining = new Map(baseRows.map((base) => [keyOfRow(array, base.value), base]));
  // Rows of the baseline that have no key cannot be named in a change, so the list goes whole.
  const startsWithRows = array.unsent && !isEmpty(defaultOf(array.plan) ?? (array.plan.array?.starting || null));
  if (startsWithRows || remaining.has(undefined) || remaining.size < baseRows.length) return wholeOf(array);
  const added: unknown[] = [];
  const updated: Values[] = [];
  const order: unknown[] = [];
  for (const row of array.childFields().filter((field) => field.isActive())) {
    const value = row.activeValue();
    const base = remaining.get(keyOfRow(array, value));
    remaining.delete(keyOfRow(array, value));
    order.push(base ? own(value, rowKey) : null);
    if (!base) {
      added.push(wholeOf(row));
      continue;
    }
    const changes = base.row === row ? changesOf(row) : difference(value, base.value);
    if (Object.keys(changes).length) updated.push({ [rowKey]: own(value, rowKey), ...changes });
  }
  const removed = Array.from(remaining.values(), ({ value }) => own(value, rowKey));
  const natural = [
    ...baseRows.filter(({ value }) => !remaining.has(keyOfRow(array, value))).map(({ value }) => own(value, rowKey)),
    ...added.map(() => null),
  ];
  const reordered = !deepEqual(order, natural);
  return added.length || updated.length || removed.length || reordered
    ? { added, updated, removed, ...(reordered && { order }) }
    : UNCHANGED;
}

/** What tells a row from the others, if it has a `rowKey` or is an entry with a key. */
export function keyOfRow({ plan: { asRecord, rowKey } }: FieldNode, item: unknown): string | undefined {
  const key = asRecord ? textOf(own(item, asRecord.key)) : own(item, rowKey ?? '');
  return isEmpty(key) ? undefined : contentKey(key);
}

/** For each row of the baseline, its item in a record. That may lack the rows that were not submitted. */
export function itemsByRow(array: ListNode, record: unknown): readonly unknown[] {
  const { baseRows, plan } = array;
  const items = array.itemsOf(record) ?? [];
  const keyField = plan.asRecord?.key;
  if (keyField && isRecord(record)) {
    const byKey = new Map(items.map((item) => [keyOfRow(array, item), item]));
    return baseRows.map((row) =>
      byKey.get(keyOfRow(array, { [keyField]: (row.member(keyField) as ValueNode).baseValue })),
    );
  }
  let next = 0;
  return items.length === baseRows.length ? items : baseRows.map((row) => (row.baseActive ? items[next++] : undefined));
}
