import { contentKey, deepEqual, isList, own, sameItems } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { baseTwin, twinsOf } from '../../kernel/tree/twins';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import { asDerived } from '../derivations/derived-value';
import { isSecret, placesIn } from './places';
import { storable } from './snapshot';
import type { OpenedSnapshot } from './snapshot-format';

/** Whether a snapshot would hold anything that a load of the baseline does not bring back. */
export function hasUnsavedWork(field: FieldNode): boolean {
  const { held, misfit } = field.notes.peek();
  if (field.role === 'value') {
    const node = field as ValueNode;
    const derived = node.derived();
    if (isSecret(field) || (!held && (derived ? !node.tainted && node.origin() !== 'edit' : !node.entered())))
      return false;
    if (held && !deepEqual(held.value, node.draft())) return true;
    // An override may equal the stored value, which a load would derive again.
    const result = derived?.overridden() && !node.basePinned && derived.deriver.result();
    if (result && !deepEqual(asDerived(node, result.value), node.draft())) return true;
    return !!(held?.unreadable ?? node.unreadable()) || !deepEqual(storable(field, false), storable(field, true));
  }
  const { baseRows } = field as Partial<ArrayNode>;
  if (misfit !== field.baseMisfit) return true;
  if (baseRows && !sameItems(field.childFields(), baseRows))
    return !deepEqual(storable(field, false), storable(field, true));
  return field.childFields().some(hasUnsavedWork);
}

/** Whether a snapshot was taken of the record that the form has. What no record gave is not compared. */
export function hasSameBaseline(root: FieldNode, { baseline, details }: OpenedSnapshot): boolean {
  const same = (mine: unknown, theirs: unknown): boolean =>
    theirs === undefined || contentKey(mine) === contentKey(theirs);
  const fits = (field: FieldNode, theirs: unknown, path: string): boolean => {
    const note = own(details?.baseline, path);
    if (theirs === undefined || isSecret(field) || note?.unsent || field.unsent) return true;
    if (field.role !== 'group' && !field.baseEntered && (details ? note?.default : field.plan.derivedBy.length))
      return true;
    if (field.role === 'value' || field.baseMisfit !== undefined) return same(storable(field, true), theirs);
    const { baseRows, baseExtras = {} } = field as Partial<ArrayNode & GroupNode>;
    if (baseRows && field.plan.array?.templates.length && !(isList(theirs) && theirs.length === baseRows.length))
      return false;
    return (
      Object.keys(baseExtras).every((key) => same(baseExtras[key], own(theirs, key))) &&
      placesIn(field, path, true).every(
        ([inner, innerPath, key]) => baseTwin(twinsOf(inner)) !== inner || fits(inner, own(theirs, key), innerPath),
      )
    );
  };
  return (!details || (root.record === undefined) === (details.record === undefined)) && fits(root, baseline, '');
}
