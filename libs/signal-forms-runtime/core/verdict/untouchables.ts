import type { Values } from '../config/context';
import { toDay } from '../data/calendar-day';
import { textOf } from '../data/text-of';
import { deepEqual, isEmpty, isList, isRecord, mapLeaves, own } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import { pickedTwin } from '../features/variants/cases';
import { baselineOf } from '../kernel/tree/changes';
import type { FieldNode } from '../kernel/tree/field-node';
import { keepsRecord, submitted } from '../kernel/tree/record';
import { baseTwin } from '../kernel/tree/twins';
import type { ValueNode } from '../kernel/tree/value-node';
import type { Reach } from './reach';

/** A field's part of a result, with what this user cannot touch put back as it is stored. It leaves `result` alone. */
export function withUntouchables(field: FieldNode, result: unknown, reach: Reach): unknown {
  const { record } = field;
  if (record === undefined && field.parent) return field.role === 'value' ? result : inside(field, result, reach);
  const isUnseen = reach.isNeverSeen(field);
  // What the user's own answer hides is dropped.
  const isUnsent = !field.isActive() && !field.isHidden() && reach.isNeverSent(field);
  const isGone = result == null ? isUnseen || isUnsent : isUnseen && !field.isActive();
  if (field.role !== 'value') return inside(field, isGone ? record : result, reach);
  const node = field as ValueNode;
  if (isUnseen || isUnsent) return isDerivedAgain(node, reach) ? node.draft() : record;
  // A field may hold less than the record, such as the day of a timestamp.
  const days = mapLeaves(node.draft(), (leaf) => (leaf instanceof Date ? toDay(leaf) : leaf));
  const losesSome = reach.isLocked(field) && !node.derived() && !isEmpty(record) && !deepEqual(days, record);
  return losesSome && deepEqual(result, node.draft()) ? record : result;
}

/** A locked derivation is derived again, unless what it reads is hidden from this user and so counts as empty. */
function isDerivedAgain(field: ValueNode, reach: Reach): boolean {
  const derived = field.derived();
  if (!derived || !reach.isLocked(field) || !derived.deriver.result() || deepEqual(field.draft(), field.baseValue))
    return false;
  const isUnseen = (input: FieldNode): boolean => input.behind?.some(isUnseen) ?? reach.isNeverSeen(input);
  return !derived.deriver.outcome().trace.some(isUnseen);
}

/** Under a key that cases share, the stored value would be read as another case's once the user has picked that. */
function hasLeftItsCase(twins: readonly FieldNode[], reach: Reach): boolean {
  const before = pickedTwin(twins, (selector) => baselineOf(selector));
  const stays = (selector: FieldNode): boolean => selector.isActive() || reach.isUntouchable(selector);
  return !!before && pickedTwin(twins, (selector) => (stays(selector) ? selector.draft() : undefined)) !== before;
}

function inside(field: FieldNode, result: unknown, reach: Reach): unknown {
  if (field.role === 'array') return inRows(field as ArrayNode, result, reach);
  // A schema may have made something else of it.
  if (result != null && !isRecord(result)) return result;
  let values = result as Values | null | undefined;
  field.members?.forEach((twins, key) => {
    const member = field.member(key) as FieldNode;
    if (twins.length > 1 && !member.isActive() && hasLeftItsCase(twins, reach)) return;
    const part = own(result, key);
    const next = withUntouchables(
      member.isActive() || !reach.isNeverSeen(baseTwin(twins)) ? member : baseTwin(twins),
      part,
      reach,
    );
    if (next === part) return;
    if (values === result) values = { ...values };
    (values as Values)[key] = next;
  });
  return values && values !== result ? (field.plan.traits.rest?.spread(values) ?? values) : values;
}

function inRows(array: ArrayNode, result: unknown, reach: Reach): unknown {
  const rows = array.childFields();
  const names = array.plan.asRecord;
  if (result === array.record) return result;
  if (names) {
    if (result != null && !isRecord(result)) return result;
    const kept = rows.flatMap((row) => {
      const key = textOf(row.member(names.key)?.draft());
      const part = withUntouchables(row.member(names.value) as FieldNode, own(result, key), reach);
      return part === own(result, key) || !array.isActive() ? [] : [[key, part]];
    });
    return kept.length ? { ...result, ...Object.fromEntries(kept) } : result;
  }
  const isInResult = (row: FieldNode): boolean => row.isActive() || (!row.baseActive && keepsRecord(row));
  if (result == null && array.isActive() && rows.some(isInResult)) {
    const parts = rows.map((row) => withUntouchables(row, undefined, reach));
    return parts.some((part) => part !== undefined)
      ? parts.map((part, index) => part ?? submitted(rows[index]))
      : result;
  }
  const items = result == null && array.isActive() ? [] : result;
  if (!isList(items) || items.length !== rows.filter(isInResult).length) return result;
  let next = 0;
  const all = rows.flatMap((row) => {
    if (isInResult(row)) return [withUntouchables(row, items[next++], reach)];
    return reach.isNeverSeen(row) && row.record !== undefined ? [row.record] : [];
  });
  return all.length === items.length && all.every((item, index) => item === items[index]) ? result : all;
}
