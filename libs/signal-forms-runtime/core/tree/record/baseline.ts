import { NONE, deepEqual, sameItems } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import { twinsOf } from '../fields/cases';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import { holdsValue } from '../fields/reconcile';
import { DIRTY, OPENED } from '../fields/status';
import type { ValueNode } from '../fields/value-node';
import type { LiveForm } from '../form/live-form';
import { differs } from './changes';
import { takeRecord } from './stored-record';

export function noteActive(scope: FieldNode): void {
  scope.walk((field) => void (field.baseActive = !holdsValue(field) || field.isActive()));
  scope.form.baselineChanged();
}

/** Notes which fields are active once the rules have had their say about a load, and again when the late ones have. */
export function noteActiveAfterLoad(form: LiveForm): void {
  noteActive(form.root);
  if (!form.running.size) return;
  const { edits, loaded } = form;
  const stands = (): boolean => !form.destroyed && form.loaded === loaded && form.edits === edits;
  void form.transactions.until(() => !stands() || !form.running.size).then(() => stands() && noteActive(form.root));
}

/** Writes a condition's answer to a load. What it shows or hides was so at the load, whatever has been edited since. */
export function answerLoad(owner: FieldNode, write: () => void): void {
  const before = new Map<FieldNode, boolean>();
  owner.walk((field) => holdsValue(field) && before.set(field, field.isActive()));
  write();
  for (const [field, wasActive] of before) if (field.isActive() !== wasActive) field.baseActive = !wasActive;
  owner.form.baselineChanged();
}

/** Lets the warnings of a stored record show. */
export function markOpened(scope: FieldNode): void {
  scope.walk((field) => field.mark(OPENED));
}

/**
 * Takes the draft as it is now. The result makes that the baseline, whatever has been edited in between, and `sent` the
 * stored record.
 */
export function captureBaseline(scope: FieldNode, sent: unknown): () => void {
  const commits: (() => void)[] = [];
  const afterwards: (() => void)[] = [];
  const capture = (field: FieldNode): void => {
    if (holdsValue(field)) {
      const baseActive = field.isActive();
      const isKept = field.keepsRecord();
      // It stays in the record as it was, whatever its draft has become.
      const staysOut = isKept && !field.baseActive && !twinsOf(field).some((twin) => twin.isActive());
      if (staysOut && field.record !== undefined) return;
      const [state, unchanged] = stateOf(field);
      const isTwin = !field.isRow && field.inBaseCase !== undefined;
      const inBaseCase = isTwin && field.scope?.member(field.key) === field;
      const isOwn =
        field.role === 'value' ? hasOwnValue(field as ValueNode) : field.role === 'array' && field.changed();
      const isInferred =
        isKept && !field.unsent && !field.isRow && !(isOwn && (baseActive ? differs(field, field) : field.changed()));
      commits.push(() => {
        Object.assign(field, state, { baseActive }, isTwin && { inBaseCase });
        if (field.alive && unchanged()) field.mark(0, DIRTY);
      });
      afterwards.push(() => {
        const isStored = field.record !== undefined;
        field.unsent = !isStored && !isInferred;
        field.baseEntered =
          field.role === 'array'
            ? !!(field as ArrayNode).itemsOf(field.record) || isOwn || (!isStored && field.baseEntered)
            : isStored || isOwn;
        if (isStored && field.role === 'value') markStored(field as ValueNode);
      });
    }
    field.childFields().forEach(capture);
  };
  capture(scope);
  return () => {
    for (const commit of commits) commit();
    takeRecord(scope, sent);
    for (const step of afterwards) step();
    scope.form.loaded = undefined;
    scope.form.baselineChanged();
  };
}

const hasOwnValue = (field: ValueNode): boolean => field.entered() && !deepEqual(field.draft(), field.defaultValue());

/** A default that has been saved is the record's value from then on. */
export function markStored(field: ValueNode): void {
  field.baseEntered = true;
  if (!field.entered()) field.setOrigin('load');
}

/** A field's draft as a baseline, and how to tell later that it still has that draft. */
function stateOf(field: FieldNode): [state: object, unchanged: () => boolean] {
  if (field.role === 'value') {
    const baseValue = field.draft();
    const derived = (field as ValueNode).derived();
    return [
      { baseValue, basePinned: !!derived?.overridden(), baseFormatted: !!derived?.formats, lacked: false },
      () => deepEqual(field.draft(), baseValue),
    ];
  }
  const rows = field.childFields();
  const content = field.role === 'array' ? { baseRows: rows } : { baseExtras: (field as GroupNode).extras.peek() };
  return [{ ...content, baseMisfit: field.notes.peek().misfit }, () => sameItems(field.childFields(), rows)];
}

/** Returns a field to its baseline. Rows that are still there stay the same rows, and removed ones come back. */
export function resetField(field: FieldNode): void {
  if (field.role === 'value') return (field as ValueNode).restore();
  field.forget();
  field.note({ misfit: field.baseMisfit });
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
