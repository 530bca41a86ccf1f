import { NONE, deepEqual, isRecord, own, sameItems } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import { holdsValue } from '../fields/reconcile';
import { DIRTY } from '../fields/status';
import type { ValueNode } from '../fields/value-node';
import { baselineOf } from './changes';
import type { LiveForm } from './live-form';

function noteActive(scope: FieldNode): void {
  scope.walk((field) => void (field.baseActive = !holdsValue(field) || field.isActive()));
  scope.form.baselineChanged();
}

/** Notes which fields are active once the rules have had their say about a load, and again when the late ones have. */
export function noteActiveAfterLoad(form: LiveForm): void {
  noteActive(form.root);
  if (!form.running.size) return;
  const { edits } = form;
  const stands = (): boolean => !form.destroyed && !form.baselineWasSent && form.edits === edits;
  void form.transactions.until(() => !stands() || !form.running.size).then(() => stands() && noteActive(form.root));
}

/** Takes the draft as it is now. The result makes that the baseline, whatever has been edited in between. */
export function captureBaseline(scope: FieldNode): () => void {
  const commits: (() => void)[] = [];
  scope.walk((field) => {
    if (!holdsValue(field)) return;
    const baseActive = field.isActive();
    let state: object;
    let unchanged: () => boolean;
    if (field.role === 'value') {
      const baseValue = field.draft();
      const derived = (field as ValueNode).derived();
      state = { baseValue, basePinned: !!derived?.overridden(), baseFormatted: !!derived?.formats, lacked: false };
      unchanged = () => deepEqual(field.draft(), baseValue);
    } else {
      const rows = field.childFields();
      state = field.role === 'array' ? { baseRows: rows } : { baseExtras: (field as GroupNode).extras.peek() };
      unchanged = () => sameItems(field.childFields(), rows);
    }
    commits.push(() => {
      Object.assign(field, state, { baseActive });
      if (field.alive && unchanged()) field.mark(0, DIRTY);
    });
  });
  return () => {
    for (const commit of commits) commit();
    scope.form.baselineWasSent = true;
    scope.form.baselineChanged();
  };
}

/** Returns a field to its baseline. Rows that are still there stay the same rows, and removed ones come back. */
export function resetField(field: FieldNode): void {
  if (field.role === 'value') return (field as ValueNode).restore();
  field.forget();
  if (field.role === 'group') {
    const group = field as GroupNode;
    group.extras.set(group.baseExtras);
    // A removed field is not running, so it is reset when a config brings it back.
    group.resetWhileParked = new Set([...(group.parked?.values() ?? NONE)].flat());
  } else if (field.role === 'array') {
    const array = field as ArrayNode;
    const wanted = new Set(array.baseRows);
    for (const row of array.childFields()) if (!wanted.has(row)) row.stop();
    array.baseRows = array.baseRows.flatMap((row, index) => (row.alive ? row : (array.revive(row, index) ?? NONE)));
    array.setRows(array.baseRows);
  }
  for (const child of field.childFields()) resetField(child);
}

/** Makes a saved record the baseline. A field that is as it was in the old baseline takes the record's value. */
export function rebase(field: FieldNode, saved: unknown): void {
  if (field.role === 'value') return rebaseValue(field as ValueNode, saved);
  if (field.role === 'array') return rebaseRows(field as ArrayNode, saved);
  const group = field as GroupNode;
  if (isRecord(saved)) group.extras.set((group.baseExtras = { ...group.baseExtras, ...group.unclaimed(saved) }));
  for (const member of group.valueFields()) rebase(member, own(saved, member.key));
}

function rebaseValue(field: ValueNode, saved: unknown): void {
  const draft = field.beforeRules();
  // A record leaves out what was not sent, such as a hidden field or a password.
  const value = saved === undefined ? field.baseValue : field.normalize(saved);
  const follows = deepEqual(draft, field.baseValue);
  field.baseValue = value;
  field.lacked &&= saved === undefined;
  field.baseActive ||= saved !== undefined;
  if (follows && !deepEqual(draft, value)) field.takeSaved(value);
  if (follows || deepEqual(draft, value)) field.mark(0, DIRTY);
  field.basePinned = !!field.derived()?.overridden() && deepEqual(field.beforeRules(), value);
}

function rebaseRows(array: ArrayNode, saved: unknown): void {
  const items = array.itemsOf(saved);
  if (!items || !array.plan.array?.templates.length) return;
  const rows = array.childFields();
  const follows = sameItems(rows, array.baseRows);
  // The record is of the rows that were sent, which are the baseline's, unless it has as many as there are now.
  const candidates = items.length !== array.baseRows.length && items.length === rows.length ? rows : array.baseRows;
  const byKey = new Map(candidates.map((row) => [array.keyOf(baselineOf(row)), row]));
  const keyless = candidates.filter((row) => !array.keyOf(baselineOf(row))).reverse();
  array.baseRows = items.map((item, index) => {
    const key = array.keyOf(item);
    const row = (key && byKey.get(key)) || keyless.pop();
    byKey.delete(key);
    if (row) rebase(row, item);
    return row ?? array.rowFor(item, index);
  });
  const kept = new Set(follows ? array.baseRows : rows);
  for (const row of [...rows, ...array.baseRows]) if (!kept.has(row)) row.stop();
  if (follows) array.setRows(array.baseRows);
  if (sameItems(array.childFields(), array.baseRows)) array.mark(0, DIRTY);
}
