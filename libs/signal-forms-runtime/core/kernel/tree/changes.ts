import type { Values } from '../../config/context';
import { NONE, deepEqual } from '../../data/values';
import type { FieldNode } from './field-node';
import type { GroupNode } from './group-node';
import type { ListNode } from './ports';
import { keepsRecord, spellingOf, submitted } from './record';
import { baseTwin } from './twins';
import type { ValueNode } from './value-node';

export const UNCHANGED = /* @__PURE__ */ Symbol();

/** A stored record holds its hidden values too, so showing one is no change. What a submit left out is not stored. */
export const countsAsStored = (field: FieldNode): boolean => field.baseActive || (!field.unsent && field.isActive());

/** A field's part of the baseline: all of it, or with `active` what was in `activeValue` then. */
export function baselineOf(field: FieldNode, active = false): unknown {
  field.tree.baseline.get();
  const included = (fields: readonly FieldNode[]): readonly FieldNode[] =>
    active ? fields.filter(countsAsStored) : fields;
  if (field.role === 'value') return (field as ValueNode).baseValue;
  if (field.baseMisfit !== undefined) return field.baseMisfit;
  if (field.role === 'array') {
    const array = field as ListNode;
    return array.valueOfItems(included(array.baseRows).map((row) => baselineOf(row, active)));
  }
  if (field.role !== 'group') return field.assemble((member) => baselineOf(member, active));
  const { members, baseExtras } = field as GroupNode;
  const entries = included(Array.from(members.values(), baseTwin)).map((member) => [
    member.key,
    baselineOf(member, active),
  ]);
  return (field as GroupNode).spread({ ...baseExtras, ...Object.fromEntries(entries) });
}

export function isChanged(field: FieldNode): boolean {
  return !deepEqual(field.draft(), baselineOf(field));
}

function wasFilled(field: FieldNode): boolean {
  if (!field.baseActive) return false;
  // For a schema, an empty value counts and a default does not: either may be what picks a case.
  if (field.plan.traits.isExcused && keepsRecord(field)) return field.record !== undefined;
  if (field.baseMisfit !== undefined) return true;
  if (field.role === 'value') return !(field as ValueNode).blank((field as ValueNode).baseValue);
  return field.role === 'array'
    ? (field as ListNode).baseRows.length > 0
    : [...(field.members?.values() ?? NONE)].flat().some(wasFilled);
}

/** Whether a value that equals its baseline has to be sent all the same, since the record does not have it. */
function isMissing(field: ValueNode, asksSchemas: boolean): boolean {
  const isKept = keepsRecord(field);
  // On the server, a payload may lack what the record has.
  if (field.record !== undefined) return isKept && !field.entered() && !field.derived();
  const departs = field.derived()?.departs();
  if (departs !== undefined || field.inEmptyOptional()) return !!departs;
  if (field.blank()) {
    const wouldPick = field.entered() && !!field.plan.traits.wouldPick?.(field);
    const wouldFill = wouldPick || (field.unsent && !field.blank(field.defaultValue()));
    return wouldFill && !(asksSchemas && spellingOf(field)?.isRespelled(field));
  }
  // Where a schema has the last word, that says which keys are missing.
  return (
    field.unsent ||
    (isKept ? field.isRequired() && !field.plan.traits.isExcused : !!field.plan.inOptional && field.entered())
  );
}

const hasOnlyDefaults = (field: FieldNode): boolean => !!spellingOf(field)?.hasOnlyDefaults(field);

/**
 * Whether the server, going by the stored record, would have something else in a field's place. `before` is the field
 * that had this place in the baseline: another one if a variant has changed its case.
 */
export function differs(field: FieldNode, before: FieldNode, asksSchemas = true): boolean {
  if (!field.isActive()) return wasFilled(before);
  const bySpelling = spellingOf(field)?.differs(field, before, asksSchemas);
  if (bySpelling !== undefined) return bySpelling;
  const inside = (inner: FieldNode): boolean =>
    differs(inner, field.members ? baseTwin(field.members.get(inner.key) ?? [inner]) : inner, asksSchemas);

  if (field === before && field.role === 'group' && field.baseMisfit === undefined)
    return field.valueFields().some(inside);
  const now = field.activeValue();
  if (!deepEqual(now, baselineOf(before, field === before))) return true;
  if (field !== before)
    return before.record === undefined && (field.unsent || !deepEqual(now, baselineOf(field, true)));
  if (field.role === 'value') return isMissing(field as ValueNode, asksSchemas);
  return (
    field.role === 'array' && field.baseMisfit === undefined && (field as ListNode).rowsDiffer(inside, asksSchemas)
  );
}

function changeOf(field: FieldNode, before: FieldNode): unknown {
  const isSame = field === before && field.baseMisfit === undefined;
  if (isSame && field.role === 'group' && field.isActive() && !hasOnlyDefaults(field)) {
    const changes = changesOf(field);
    return Object.keys(changes).length ? changes : UNCHANGED;
  }
  if (!differs(field, before)) return UNCHANGED;
  if (!field.isActive()) return null;
  const { rowKey, asRecord } = field.plan;
  return isSame && rowKey && field.role === 'array' && !asRecord ? (field as ListNode).rowChanges() : wholeOf(field);
}

/** A field's whole value, as a change. The defaults in an empty optional container would count as entered. */
export function wholeOf(field: FieldNode): unknown {
  if (field.role === 'value' || field.notes.get().misfit !== undefined) return field.activeValue();
  if (hasOnlyDefaults(field)) return null;
  // Rows that go whole cannot be told apart on the server, so they have to be spelled as the record will have them.
  if (field.role === 'array' && keepsRecord(field)) return submitted(field);
  return field.plan.spellsEmpty ? field.assemble(wholeOf, (inner) => inner.isActive()) : field.activeValue();
}

/** The parts of a group's `activeValue` that differ from the baseline. */
export function changesOf(group: FieldNode): Values {
  group.tree.baseline.get();
  const entries = group
    .valueFields()
    .map((field) => [field.key, changeOf(field, baseTwin(group.members?.get(field.key) ?? [field]))]);
  return Object.fromEntries(entries.filter(([, change]) => change !== UNCHANGED));
}
