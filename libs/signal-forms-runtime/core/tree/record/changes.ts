import type { Values } from '../../config/context';
import { NONE, deepEqual, isEmpty, isRecord, own } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import { baseTwin } from '../fields/cases';
import { defaultOf } from '../fields/defaults';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import type { ValueNode } from '../fields/value-node';

const UNCHANGED = Symbol();

/** A stored record holds its hidden values too, so showing one is no change. What a submit left out is not stored. */
const counts = (field: FieldNode): boolean => field.baseActive || (!field.unsent && field.isActive());

/** A field's part of the baseline: all of it, or with `active` what was in `activeValue` then. */
export function baselineOf(field: FieldNode, active = false): unknown {
  field.form.baseline.get();
  const included = (fields: readonly FieldNode[]): readonly FieldNode[] => (active ? fields.filter(counts) : fields);
  if (field.role === 'value') return (field as ValueNode).baseValue;
  if (field.baseMisfit !== undefined) return field.baseMisfit;
  if (field.role === 'array') {
    const array = field as ArrayNode;
    return array.valueOfItems(included(array.baseRows).map((row) => baselineOf(row, active)));
  }
  if (field.role !== 'group') return field.assemble((member) => baselineOf(member, active));
  const { members, baseExtras } = field as GroupNode;
  const entries = included(Array.from(members.values(), baseTwin)).map((member) => [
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
  if (field.baseMisfit !== undefined) return true;
  if (field.role === 'value') return !(field as ValueNode).blank((field as ValueNode).baseValue);
  return field.role === 'array'
    ? (field as ArrayNode).baseRows.length > 0
    : [...(field.members?.values() ?? NONE)].flat().some(wasFilled);
}

/** Whether a schema around a field has refused its faithful spelling. */
export function isRespelled(field: FieldNode): boolean {
  for (let above: FieldNode | undefined = field; above; above = above.parent)
    for (const check of above.live.get()?.checks.values() ?? NONE) if (check.respells?.(field)) return true;
  return false;
}

/** Whether a value that equals its baseline has to be sent all the same, since the record does not have it. */
function isMissing(field: ValueNode, asksSchemas: boolean): boolean {
  const isKept = field.keepsRecord();
  // On the server, a payload may lack what the record has.
  if (field.record !== undefined) return isKept && !field.entered() && !field.derived();
  if (field.vacant()) return false;
  const derived = field.derived();
  const { winner, result } = (derived?.overridden() && field.tainted && derived.deriver.outcome()) || {};
  if (winner ?? result) return !result || !deepEqual(field.asDerived(result.value), field.draft());
  if (field.blank()) {
    const wouldPick = !!field.plan.options?.config.autoSelectFirst && field.entered() && field.choices.all().length > 0;
    const wouldFill = wouldPick || (field.unsent && !field.blank(field.defaultValue()));
    return wouldFill && !(asksSchemas && isRespelled(field));
  }
  return field.unsent || (isKept ? field.isRequired() : !!field.plan.mayVacate && field.entered());
}

/** Whether it is an optional container that is left out, though it shows something. */
const hasOnlyDefaults = (field: FieldNode): boolean =>
  field.role !== 'value' &&
  !field.isRow &&
  (field.plan.config.whenEmpty ?? 'keep') !== 'keep' &&
  field.vacant() &&
  showsSomething(field);

/** An unticked box is something only beside `null`. */
function showsSomething(field: FieldNode): boolean {
  if (field.role === 'value')
    return !field.blank() || (field.draft() === false && (field as ValueNode).kind.empty === null);
  if (field.plan.config.asRecord) return !deepEqual(field.draft(), {});
  return !field.blank() || field.valueFields().some(showsSomething);
}

/** What is derived would start the container again, if the server were not told. */
const hasClearedDerivation = (field: FieldNode): boolean =>
  field.isActive() &&
  (field.role === 'value'
    ? !!(field as ValueNode).derived() && field.changed()
    : field.valueFields().some(hasClearedDerivation));

function unsentRows(array: FieldNode, asksSchemas: boolean): boolean {
  if (!array.unsent || array.parent?.vacant()) return false;
  const items = Object.values(array.activeValue() as object);
  // A map's entries with no value may be left out again.
  if (items.length) return !array.vacant() && !(array.plan.config.asRecord && items.every(isEmpty));
  return !isEmpty(defaultOf(array.plan)) && !(asksSchemas && isRespelled(array));
}

/**
 * Whether the server, going by the stored record, would have something else in a field's place. `before` is the field
 * that had this place in the baseline: another one if a variant has changed its case.
 */
export function differs(field: FieldNode, before: FieldNode, asksSchemas = true): boolean {
  if (!field.isActive()) return wasFilled(before);
  if (field === before && field.record == null && hasOnlyDefaults(field)) return hasClearedDerivation(field);
  const inside = (inner: FieldNode): boolean =>
    differs(inner, field.members ? baseTwin(field.members.get(inner.key) ?? [inner]) : inner, asksSchemas);
  if (asksSchemas && field.role !== 'array' && field.keepsRecord() && isRespelled(field) && isRewritten(field))
    return true;
  if (field === before && field.role === 'group' && field.baseMisfit === undefined)
    return field.valueFields().some(inside);
  const now = field.activeValue();
  if (!deepEqual(now, baselineOf(before, field === before))) return true;
  if (field !== before)
    return before.record === undefined && (field.unsent || !deepEqual(now, baselineOf(field, true)));
  if (field.role === 'value') return isMissing(field as ValueNode, asksSchemas);
  if (field.role !== 'array' || field.baseMisfit !== undefined) return false;
  if (unsentRows(field, asksSchemas)) return true;
  if (!(field as ArrayNode).itemsOf(field.record) && field.keepsRecord())
    return field.record === undefined && !field.blank() && field.isRequired();
  const baseRows = new Set((field as ArrayNode).baseRows);
  // An entry that is not in the record has no key or no value, and would be left out again.
  const isMap = !!field.plan.config.asRecord;
  return field.childFields().some((row) => baseRows.has(row) && !(isMap && row.unsent) && inside(row));
}

/** Whether a value's plain spelling is another than the record's. */
const isRewritten = (field: FieldNode): boolean =>
  field.role === 'value' && !deepEqual(field.submitted(), field.record);

function changeOf(field: FieldNode, before: FieldNode): unknown {
  const isSame = field === before && field.baseMisfit === undefined;
  if (isSame && field.role === 'group' && field.isActive() && !hasOnlyDefaults(field)) {
    const changes = changesOf(field);
    return Object.keys(changes).length ? changes : UNCHANGED;
  }
  if (!differs(field, before)) return UNCHANGED;
  if (!field.isActive()) return null;
  const { rowKey, asRecord } = field.plan.config;
  return isSame && rowKey && field.role === 'array' && !asRecord ? rowChanges(field as ArrayNode) : wholeOf(field);
}

/** A field's whole value, as a change. The defaults in an empty optional container would count as entered. */
function wholeOf(field: FieldNode): unknown {
  if (field.role === 'value' || field.notes.get().misfit !== undefined) return field.activeValue();
  if (hasOnlyDefaults(field)) return null;
  // Rows that go whole cannot be told apart on the server, so they have to be spelled as the record will have them.
  if (field.role === 'array' && field.keepsRecord()) return field.submitted();
  return field.plan.hasWhenEmpty ? field.assemble(wholeOf, (inner) => inner.isActive()) : field.activeValue();
}

/** The parts of a group's `activeValue` that differ from the baseline. */
export function changesOf(group: FieldNode): Values {
  group.form.baseline.get();
  const entries = group
    .valueFields()
    .map((field) => [field.key, changeOf(field, baseTwin(group.members?.get(field.key) ?? [field]))]);
  return Object.fromEntries(entries.filter(([, change]) => change !== UNCHANGED));
}

function difference(now: unknown, before: unknown): Values {
  const [left, right] = [now, before].map((value) => (isRecord(value) ? value : {}));
  const gone = Object.keys(right).filter((key) => !(key in left) && !isEmpty(right[key]));
  const changed = Object.entries(left).filter(([key, value]) => !deepEqual(value, right[key]));
  return Object.fromEntries([...changed, ...gone.map((key) => [key, null])]);
}

/** Rows are told apart by their keys. In `order`, each added row is a `null`. */
function rowChanges(array: ArrayNode): unknown {
  const rowKey = array.plan.config.rowKey as string;
  const baseRows = (array.unsent ? NONE : array.baseRows)
    .filter(counts)
    .map((row) => ({ row, value: baselineOf(row, true) }));
  const remaining = new Map(baseRows.map((base) => [array.keyOf(base.value), base]));
  // Rows of the baseline that have no key cannot be named in a change, so the list goes whole.
  const startsWithRows = array.unsent && !isEmpty(defaultOf(array.plan) ?? array.plan.config.fields);
  if (startsWithRows || remaining.has(undefined) || remaining.size < baseRows.length) return wholeOf(array);
  const added: unknown[] = [];
  const updated: Values[] = [];
  const order: unknown[] = [];
  for (const row of array.childFields().filter((field) => field.isActive())) {
    const value = row.activeValue();
    const base = remaining.get(array.keyOf(value));
    remaining.delete(array.keyOf(value));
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
    ...baseRows.filter(({ value }) => !remaining.has(array.keyOf(value))).map(({ value }) => own(value, rowKey)),
    ...added.map(() => null),
  ];
  const reordered = !deepEqual(order, natural);
  return added.length || updated.length || removed.length || reordered
    ? { added, updated, removed, ...(reordered && { order }) }
    : UNCHANGED;
}
