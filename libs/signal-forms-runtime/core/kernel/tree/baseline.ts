import { NONE, deepEqual, sameItems } from '../../data/values';
import { holdsValue } from '../compile/fields';
import { differs } from './changes';
import type { FieldNode } from './field-node';
import type { GroupNode } from './group-node';
import type { ListNode } from './ports';
import { keepsRecord, takeRecord } from './record';
import { DIRTY, OPENED } from './status';
import type { Tree } from './tree';
import { twinsOf } from './twins';
import type { ValueNode } from './value-node';

export function noteActive(scope: FieldNode): void {
  scope.walk((field) => void (field.baseActive = !holdsValue(field) || field.isActive()));
  scope.tree.baselineChanged();
}

/** Notes which fields are active once the rules have had their say about a load, and again when the late ones have. */
function noteActiveAfterLoad(tree: Tree): void {
  noteActive(tree.root);
  if (!tree.running.size) return;
  const { edits, loaded } = tree;
  const stands = (): boolean => !tree.destroyed && tree.loaded === loaded && tree.edits === edits;
  void tree.transactions.until(() => !stands() || !tree.running.size).then(() => stands() && noteActive(tree.root));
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
      const isKept = keepsRecord(field);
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
            ? !!(field as ListNode).itemsOf(field.record) || isOwn || (!isStored && field.baseEntered)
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
    scope.tree.loaded = undefined;
    scope.tree.baselineChanged();
  };
}

const hasOwnValue = (field: ValueNode): boolean => field.entered() && !deepEqual(field.draft(), field.defaultValue());

/** A default that has been saved is the record's value from then on. */
export function markStored(field: ValueNode): void {
  field.baseEntered = true;
  if (!field.entered()) field.setOrigin('load');
}

/** A field's draft as a baseline, and how to tell later that it still has that draft. */
function stateOf(field: FieldNode): [state: Partial<ValueNode & ListNode & GroupNode>, unchanged: () => boolean] {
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
  } else if (field.role === 'array') (field as ListNode).resetRows();
  for (const child of field.childFields()) resetField(child);
}

/** Makes a rule's result the baseline of a key that the load lacked, unless what the rule read has been edited. */
export function joinBaseline(field: ValueNode, value: unknown): void {
  if (!field.lacked || field.tainted || deepEqual(value, field.baseValue)) return;
  field.baseValue = value;
  field.tree.baselineChanged();
}

/** Replaces a form's value and its baseline, in an open transaction. */
export function loadRoot(tree: Tree, value: unknown): void {
  const { root, environment } = tree;
  const record = tree.admit(root, value);
  tree.loaded = tree.transactions.loading();
  root.load(record);
  // Which case holds a key shows only when the whole load is in.
  tree.afterWrite(() => {
    takeRecord(root, record);
    if (root.record !== undefined && !environment.passive) markOpened(root);
    tree.baselineChanged();
  });
  if (!environment.passive) tree.transactions.after(() => noteActiveAfterLoad(tree));
  tree.newEpoch();
}
