import { deepEqual, isEmpty } from '../../data/values';
import { isChanged } from '../../kernel/tree/changes';
import { defaultOf } from '../../kernel/tree/defaults';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { keepsRecord } from '../../kernel/tree/record';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../derivations/derived-value';
import type {} from './keys';

/** Whether a container holds nothing but empty values, and defaults that nobody entered. */
export function holdsNothing(field: FieldNode, whole: FieldNode = field): boolean {
  field.tree.baseline.get();
  if (field !== whole && field.notes.get().unseen) return true;
  if (field.unreadable() || field.notes.get().misfit !== undefined) return false;
  if (field.role === 'value') return isNothing(field as ValueNode, whole);
  // A row that was added is something, even if blank. Rows that the config lays out are mere places.
  const { array } = field.plan;
  const hasAdded = array && !whole.notes.get().leftOut && field.childFields().length > array.starting;
  const hasNoEntry = hasAdded && field.plan.asRecord && deepEqual(field.draft(), {});
  if (hasAdded && !hasNoEntry && (field.baseEntered || isChanged(field))) return false;
  const extras = (field as GroupNode).extras?.get() ?? {};
  return (
    !Object.keys(extras).length && field.valueFields().every((inner) => !inner.isActive() || holdsNothing(inner, whole))
  );
}

function isNothing(field: ValueNode, whole: FieldNode): boolean {
  if (field.live.get()?.uploads?.list().length) return false;
  const value = field.draft();
  if (isEmpty(value)) return true;
  // A payload that has left a container out cannot have emptied what is locked in it, and has started nothing else.
  if (whole.notes.get().leftOut)
    return field.origin() !== 'load' || field.blank() || !!field.derived() || field.isHidden();
  if (field.record === undefined && keepsRecord(field) && deepEqual(value, field.baseValue)) return true;
  const isDefault = deepEqual(value, field.defaultValue());
  if (field.derived() ? isDefault && !field.entered() : !field.entered()) return true;
  // An unticked box is empty, unless it is an answer: beside `null`, against a default, or in a record that is left alone.
  if (value !== field.kind.empty || value !== false || !isDefault) return false;
  return field.origin() !== 'payload' && (field.record !== false || isChanged(whole));
}

/** Whether a field is empty, and would be filled again if its key were left out. */
export function isCleared(field: FieldNode): boolean {
  const { plan } = field;
  const hasDefault = !isEmpty(defaultOf(plan)) || !!plan.scope?.loadRules?.has(plan.key);
  if (field.role !== 'value')
    return hasDefault && field.role === 'array' && (field.blank() || deepEqual(field.draft(), {}));
  if (!isEmpty(field.draft())) return false;
  const derived = (field as ValueNode).derived();
  const { winner, result, trace } = derived?.deriver.outcome() ?? {};
  // A formatter, or the other side of a pair, would start from the default.
  if (hasDefault && (trace?.readSelf || plan.pair)) return true;
  if (winner ?? result) return !!derived?.overridden() && !(result && isEmpty(result.value));
  return hasDefault || (!!plan.traits.wouldPick?.(field) && (field as ValueNode).entered());
}

/** Whether it is an optional container that is left out, though it shows something. */
export const hasOnlyDefaults = (field: FieldNode): boolean =>
  !!field.plan.isOptional && !field.isRow && field.inEmptyOptional() && showsSomething(field);

/** An unticked box is something only beside `null`. */
function showsSomething(field: FieldNode): boolean {
  if (field.role === 'value')
    return !field.blank() || (field.draft() === false && (field as ValueNode).kind.empty === null);
  if (field.plan.asRecord) return !deepEqual(field.draft(), {});
  return !field.blank() || field.valueFields().some(showsSomething);
}

/** What is derived would start the container again, if the server were not told. */
export const hasClearedDerivation = (field: FieldNode): boolean =>
  field.isActive() &&
  (field.role === 'value'
    ? !!(field as ValueNode).derived() && field.changed()
    : field.valueFields().some(hasClearedDerivation));
