import { NONE, deepEqual, isList, isRecord, own, sameItems } from '../../data/values';
import { findField } from '../../kernel/form/find-field';
import { loadRoot, markOpened } from '../../kernel/tree/baseline';
import { isChanged } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { takeRecord } from '../../kernel/tree/record';
import { DIRTY } from '../../kernel/tree/status';
import type { Tree } from '../../kernel/tree/tree';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import type {} from '../choices/list-source';
import type {} from '../pages/feature';
import { eachPlace, isSecret, placesIn } from './places';
import type { Details, DraftNote, OpenedSnapshot } from './snapshot-format';

/** Puts a form into the state of a snapshot. With `isSameRecord`, the passwords that it has loaded stay. */
export function restoreSnapshot(tree: Tree, snapshot: OpenedSnapshot, isSameRecord: boolean): void {
  const { root } = tree;
  const { details } = snapshot;
  tree.admit(root, snapshot.draft);
  const secrets = new Map<string, unknown>();
  if (isSameRecord) eachPlace(root, true, (field, path) => isSecret(field) && secrets.set(path, field.record));
  tree.write('load', () => {
    tree.write('load', () => loadRoot(tree, snapshot.baseline));
    if (details) restoreBaseline(root, details);
    eachPlace(root, true, (field, path) => {
      if (secrets.get(path) !== undefined) field.load((field.record = secrets.get(path)));
    });
  });
  // As a load, so that no cascade clears a choice and no action fires.
  tree.write('load', () => {
    tree.loaded = undefined;
    if (details) eachPlace(root, true, (field, path) => (field.baseActive = !own(details.baseline, path)?.inactive));
    putDraft(tree, snapshot);
    tree.baselineChanged();
  });
  tree.write('outside', () => {
    markOpened(root);
    eachPlace(root, false, (field, path) =>
      tree.features.services.storedConflicts?.restore(field, own(details?.draft, path)?.conflicts),
    );
    tree.features.services.openPage?.(tree, snapshot.page);
  });
}

function restoreBaseline(root: FieldNode, { baseline, record }: Details): void {
  eachPlace(root, true, (field, path) => {
    const { other, absent, closed, override, formatted, default: isDefault } = own(baseline, path) ?? {};
    if (other) root.tree.write('load', () => field.load(other.value));
    if (field.role === 'array') field.baseEntered &&= !isDefault;
    if (field.role !== 'value' || !field.baseEntered) return;
    const node = field as ValueNode;
    Object.assign(node, {
      lacked: !!absent,
      baseEntered: !isDefault,
      basePinned: !!override,
      baseFormatted: !!formatted,
    });
    // The config may have another default by now.
    if (isDefault && absent && followsDefault(node)) node.baseValue = node.defaultValue();
    node.restore();
    node.tainted = !!closed;
  });
  eachPlace(root, true, (field, path) => (field.baseActive = !own(baseline, path)?.inactive));
  takeRecord(root, record);
  eachPlace(root, true, (field, path) => (field.unsent = !!own(baseline, path)?.unsent));
}

/** Whether a value that nobody entered is the default, and not a rule's. */
const followsDefault = ({ plan }: FieldNode): boolean => !plan.derivedBy.length && !plan.listSource;

/** Whether this form's own user or program has changed anything in a field. */
function hasOwnChange(field: FieldNode): boolean {
  if (field.role !== 'value') return !!(field as ArrayNode).rearranged || field.childFields().some(hasOwnChange);
  const origin = (field as ValueNode).origin();
  return origin === 'edit' || origin === 'patch' || !!field.notes.peek().held;
}

/**
 * Writes a snapshot's draft over the baseline. With `known`, it is another tab's: what this form's own user has changed
 * stays, and a row that is known here and is gone stays away.
 */
export function putDraft(
  tree: Tree,
  { draft, details, overrides }: OpenedSnapshot,
  known?: ReadonlySet<unknown>,
): void {
  const noteAt = (path: string): DraftNote => own(details?.draft, path) ?? {};
  const written: [ValueNode, DraftNote | undefined][] = [];
  const turns: { field: ValueNode; value: unknown; note: DraftNote }[] = [];
  const added = new Set<unknown>();
  const isAdded = (field: FieldNode | undefined): boolean => !!field && (added.has(field) || isAdded(field.parent));

  const putValue = (field: ValueNode, value: unknown, note: DraftNote): void => {
    if (value === undefined || (known && hasOwnChange(field))) return;
    const isDefault =
      details && !note.entered && !note.edited && followsDefault(field) && field.lacked && !isAdded(field);
    const stored = isDefault ? field.baseValue : field.asStored(note.written ? note.written.value : value);
    const differs = !deepEqual(stored, field.written());
    const isEntered = details ? note.entered : differs || field.entered();
    field.store(
      stored,
      !isEntered ? 'default' : differs || note.edited || field.origin() === 'default' ? 'draft' : field.origin(),
    );
    field.tainted = note.edited ?? (!details && differs);
    field.note({ typed: undefined, unreadable: undefined });
    written.push([field, details && note]);
    if (note.turn) turns.push({ field, value, note });
    if (differs) tree.events.emit('change', field, { byUser: false });
  };

  const putRows = (array: ArrayNode, items: readonly unknown[], path: string): void => {
    const { baseRows } = array;
    const { rows: ids = baseRows.map((_row, index) => index) } = noteAt(path);
    if (!details || !isList(ids) || ids.length !== items.length) {
      if (known && hasOwnChange(array)) return;
      array.assign(items, { by: 'patch' });
      array.rearranged = false;
      return array.walk((field) => {
        if (field.role !== 'value') return;
        written.push([field as ValueNode, undefined]);
        if (hasOwnChange(field)) (field as ValueNode).setOrigin('draft');
      });
    }
    const mine = array.childFields();
    const indexes = new Map(baseRows.map((row, index) => [row, index]));
    const byId = new Map<unknown, FieldNode>(mine.map((row) => [indexes.get(row) ?? row.draftId ?? row, row]));
    const theirs = ids.flatMap((id: unknown, index) => {
      let row = byId.get(id);
      byId.delete(id);
      if (!row && known && (typeof id === 'number' || known.has(id))) return NONE;
      row ??= Object.assign(array.blankRowFor(items[index], index), typeof id === 'string' && { draftId: id });
      if (!indexes.has(row)) added.add(row);
      const placed = row;
      tree.afterWrite(() => put(placed, items[index], `${path}.${index}`));
      return row;
    });
    // What is left in `byId`, they have removed or have not seen.
    const stays = (row: FieldNode): boolean =>
      !!known && (hasOwnChange(row) || !(indexes.has(row) || known.has(row.draftId)));
    const left = new Set(byId.values());
    const rows = known && array.rearranged ? [...mine, ...theirs] : [...theirs, ...mine];
    const kept = [...new Set(rows)].filter((row) => !left.has(row) || stays(row));
    if (!sameItems(kept, mine)) array.replaceRows(kept);
  };

  const put = (field: FieldNode, value: unknown, path: string): void => {
    if (field.role === 'value') return putValue(field as ValueNode, value, noteAt(path));
    if (value === undefined || deepEqual(value, field.notes.peek().misfit)) return;
    const items = field.role === 'array' ? (field as ArrayNode).itemsOf(value) : undefined;
    if (!items && !(field.role === 'group' && isRecord(value))) return field.note({ misfit: value ?? undefined });
    field.note({ misfit: undefined });
    if (items) {
      putRows(field as ArrayNode, items, path);
      const { replaced } = noteAt(path);
      (field as ArrayNode).replaced = isList(replaced?.rows) && replaced.rows.every(isRecord) ? replaced : undefined;
      return;
    }
    const group = field as GroupNode;
    group.extras.set({ ...group.extras.peek(), ...group.unclaimed(value as never) });
    for (const [inner, innerPath, key] of placesIn(group, path, false)) {
      const { other } = noteAt(innerPath);
      const putInner = (): void => put(inner, other ? other.value : own(value, key), innerPath);
      // Of the fields that share a key, the value is the picked one's, which shows when the rest is in.
      if (other || group.members.get(key)?.length === 1) putInner();
      else tree.afterWrite(() => group.member(key) === inner && putInner());
    }
  };

  tree.write('load', () => put(tree.root, tree.admit(tree.root, draft), ''));
  const pinned = new Set(overrides.map((path) => findField(tree, path)));
  for (const [field, note] of written) resume(field, note, pinned.has(field));
  tree.edits++;
  // An edit that was held back has yet to set off what follows it.
  tree.transactions.after(() => {
    turns.sort((a, b) => Number(a.note.turn) - Number(b.note.turn));
    for (const { field, value, note } of turns) tree.write('edit', () => takeTurn(field, value, note));
    for (const { field } of turns) {
      const { held } = field.notes.peek();
      if (held) tree.write(held.stamp, () => (field.commitHeld(), field.setOrigin('draft')));
    }
    tree.write('outside', () => markChanged(tree.root));
  });
}

/** Makes an edit again, so that it counts as later than those before it. */
function takeTurn(field: ValueNode, given: unknown, note: DraftNote): void {
  if (!note.held) return (field.store(field.written(), 'draft'), resume(field, note, false));
  const [value, unreadable] = typeof note.text === 'string' ? field.readText(note.text) : [field.asStored(given)];
  field.note({ held: { value, unreadable, stamp: field.tree.transactions.stamp } });
}

/** Gives a field's rules the memory that they had. A snapshot with no notes says only what is overridden. */
function resume(field: ValueNode, note: DraftNote | undefined, overridden: boolean): void {
  const { derived, keeper } = field.live.peek() ?? {};
  const { derivations = NONE, pair } = field.plan;
  const guess = overridden ? 'edit' : derivations.some(({ keepOnLoad }) => keepOnLoad) ? 'load' : 'formatted';
  if (note?.standing ?? !pair) derived?.resume(note?.standing ?? guess);
  else derived?.wrote(overridden ? 'edit' : 'patch');
  const isLater = note?.doubted === 'earlier';
  if (isLater) field.setOrigin('draft');
  const doubt = note?.doubted
    ? ({ cause: 'edit', asOf: isLater ? 0 : field.tree.transactions.id } as const)
    : undefined;
  keeper?.resume({ doubt, decided: note ? note.decided : field.origin() === 'draft' });
  if (typeof note?.text !== 'string' || note.held) return;
  const [value, unreadable] = field.readText(note.text);
  field.store(value, 'draft');
  field.note({ unreadable });
  derived?.resume(note.standing ?? 'edit');
}

function markChanged(root: FieldNode): void {
  root.walk((field) => {
    const edited =
      field.role === 'array' || (field.role === 'value' && field.live.peek()?.derived?.overridden() !== false);
    if (edited && (isChanged(field) || (field.role === 'value' && field.unreadable()))) field.mark(DIRTY);
  });
}
