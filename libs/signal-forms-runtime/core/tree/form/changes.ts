import type { Values } from '../../config/context';
import { NONE, deepEqual, isEmpty, isRecord, own } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import type { ValueNode } from '../fields/value-node';

const UNCHANGED = Symbol();

/** Of the fields that share a key, the one that the baseline has. */
const baseMember = (twins: readonly FieldNode[]): FieldNode => twins.find((twin) => twin.baseActive) ?? twins[0];

/** A loaded record holds its hidden values too, so showing one is no change. What a submit left out is not stored. */
const counts = (field: FieldNode): boolean => field.baseActive || (!field.form.baselineWasSent && field.isActive());

/** A field's part of the baseline: all of it, or with `active` what was in `activeValue` then. */
export function baselineOf(field: FieldNode, active = false): unknown {
  field.form.baseline.get();
  const included = (fields: readonly FieldNode[]): readonly FieldNode[] => (active ? fields.filter(counts) : fields);
  if (field.role === 'value') return (field as ValueNode).baseValue;
  if (field.role === 'array') {
    const array = field as ArrayNode;
    return array.valueOfItems(included(array.baseRows).map((row) => baselineOf(row, active)));
  }
  if (field.role !== 'group') return field.assemble((member) => baselineOf(member, active));
  const { members, baseExtras } = field as GroupNode;
  const entries = included(Array.from(members.values(), baseMember)).map((member) => [
    member.key,
    baselineOf(member, active),
  ]);
  return { ...baseExtras, ...Object.fromEntries(entries) };
}

export function isChanged(field: FieldNode): boolean {
  return !deepEqual(field.draft(), baselineOf(field));
}

function wasFilled(field: FieldNode): boolean {
  if (!field.baseActive) return false;
  if (field.role === 'value') return !(field as ValueNode).blank((field as ValueNode).baseValue);
  return field.role === 'array'
    ? (field as ArrayNode).baseRows.length > 0
    : [...(field.members?.values() ?? NONE)].flat().some(wasFilled);
}

/** `before` is the field that had this place in the baseline: another one if a variant has changed its case. */
function changeOf(field: FieldNode, before: FieldNode): unknown {
  if (!field.isActive()) return wasFilled(before) ? null : UNCHANGED;
  if (field === before && field.role === 'group') {
    const changes = changesOf(field);
    return Object.keys(changes).length ? changes : UNCHANGED;
  }
  const now = field.activeValue();
  // What a submit left out, the server does not have, even if the draft has not changed since.
  const unsent = field.form.baselineWasSent && !before.baseActive && !field.blank();
  if (!unsent && deepEqual(now, baselineOf(before, true))) return UNCHANGED;
  const keyed = field === before && field.plan.config.rowKey && field.role === 'array' && !field.plan.config.asRecord;
  return keyed ? rowChanges(field as ArrayNode, unsent) : now;
}

/** The parts of a group's `activeValue` that differ from the baseline. */
export function changesOf(group: FieldNode): Values {
  group.form.baseline.get();
  const entries = group
    .valueFields()
    .map((field) => [field.key, changeOf(field, baseMember(group.members?.get(field.key) ?? [field]))]);
  return Object.fromEntries(entries.filter(([, change]) => change !== UNCHANGED));
}

function difference(now: unknown, before: unknown): Values {
  const [left, right] = [now, before].map((value) => (isRecord(value) ? value : {}));
  const gone = Object.keys(right).filter((key) => !(key in left) && !isEmpty(right[key]));
  const changed = Object.entries(left).filter(([key, value]) => !deepEqual(value, right[key]));
  return Object.fromEntries([...changed, ...gone.map((key) => [key, null])]);
}

/** Rows are told apart by their keys. In `order`, each added row is a `null`. */
function rowChanges(array: ArrayNode, unsent: boolean): unknown {
  const rowKey = array.plan.config.rowKey as string;
  const baseRows = (unsent ? NONE : array.baseRows)
    .filter(counts)
    .map((row) => ({ row, value: baselineOf(row, true) }));
  const remaining = new Map(baseRows.map((base) => [array.keyOf(base.value), base]));
  // Rows of the baseline that have no key cannot be named in a change, so the list goes whole.
  if (remaining.has(undefined) || remaining.size < baseRows.length) return array.activeValue();
  const added: unknown[] = [];
  const updated: Values[] = [];
  const order: unknown[] = [];
  for (const row of array.childFields().filter((field) => field.isActive())) {
    const value = row.activeValue();
    const base = remaining.get(array.keyOf(value));
    remaining.delete(array.keyOf(value));
    order.push(base ? own(value, rowKey) : null);
    if (!base) {
      added.push(value);
      continue;
    }
    const changes = base.row === row ? changesOf(row) : difference(value, base.value);
    if (Object.keys(changes).length) updated.push({ [rowKey]: own(value, rowKey), ...changes });
  }
  const removed = Array.from(remaining.values(), ({ value }) => own(value, rowKey));
  const natural = [
    ...baseRows.filter(({ value }) => !remaining.has(array.keyOf(value))).map(({ value }) => own(value, rowKey)),
    ...added.map(() => null),
  ];
  const reordered = !deepEqual(order, natural);
  return added.length || updated.length || removed.length || reordered
    ? { added, updated, removed, ...(reordered && { order }) }
    : UNCHANGED;
}
