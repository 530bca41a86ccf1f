import { NONE, deepEqual, isRecord, own, sameItems } from '../../data/values';
import { markStored } from '../../kernel/tree/baseline';
import { baselineOf, isChanged } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { keepsRecord, takeRecord } from '../../kernel/tree/record';
import { DIRTY } from '../../kernel/tree/status';
import { baseTwin, mirrors } from '../../kernel/tree/twins';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import { pickedTwin } from '../variants/cases';

/**
 * Makes a record from the server the baseline. A field that is as it was in the old baseline takes the record's value.
 * With `hasEdits` the record may hold the rows that the user has added.
 */
export function takeSaved(field: FieldNode, saved: unknown, hasEdits: boolean): void {
  // A record leaves out what was not sent, such as a hidden field or a password.
  if (saved === undefined) return;
  const { unsent } = field;
  field.record = saved;
  field.unsent = false;
  if (!field.baseActive && field.alive && !keepsRecord(field))
    field.tree.afterWrite(() => (field.baseActive = field.isActive()));
  if (field.role === 'value') takeValue(field as ValueNode, saved, unsent);
  else if (field.role === 'array') takeRows(field as ArrayNode, saved, hasEdits);
  else takeGroup(field as GroupNode, saved, hasEdits);
}

function takeGroup(group: GroupNode, saved: unknown, hasEdits: boolean): void {
  if (!isRecord(saved)) return;
  if (!group.parent && !Object.keys(saved).length) group.record = undefined;
  group.extras.set((group.baseExtras = { ...group.baseExtras, ...group.unclaimed(saved) }));
  group.members.forEach((twins, key) => {
    if (twins.length < 2) return takeSaved(twins[0], saved[key], hasEdits);
    // The value is of the case that the record picks, which shows when the rest of it is in.
    group.tree.afterWrite(() => {
      const holder = pickedTwin(twins, (selector) => baselineOf(selector)) ?? baseTwin(twins);
      for (const twin of twins) twin.inBaseCase = twin === holder;
      for (const twin of twins) {
        const shares = mirrors(holder, twin);
        if (twin === holder || shares) takeSaved(twin, own(saved, key), hasEdits);
      }
    });
  });
}

function takeValue(field: ValueNode, saved: unknown, unsent: boolean): void {
  const draft = field.beforeRules();
  const value = field.asStored(saved);
  const { held, unreadable } = field.notes.peek();
  // The record is no answer to what the server has not been told.
  const isUntold = held ?? unreadable ?? (unsent && field.entered() && field.origin() !== 'load');
  const follows = deepEqual(draft, field.baseValue) && !isUntold;
  field.baseValue = value;
  field.lacked = false;
  field.basePinned ||= !!field.derived()?.overridden() && deepEqual(draft, value);
  markStored(field);
  if (follows && !deepEqual(draft, value)) showSaved(field, value);
  if (follows || deepEqual(draft, value)) field.mark(0, DIRTY);
}

function takeRows(array: ArrayNode, saved: unknown, hasEdits: boolean): void {
  const items = array.itemsOf(saved);
  if (!items || !array.plan.array?.templates.length) return;
  const rows = array.childFields();
  const before = array.baseRows;
  const sent = before.filter((row, index) => !row.unsent || index < (array.plan.array?.places ?? 0));
  const isEdited = new Set(before.filter((row) => row.alive && isChanged(row)));
  // The record is of the rows that were sent, unless it has as many as there are now.
  const candidates = hasEdits && items.length !== sent.length && items.length === rows.length ? rows : sent;
  const keyOf = (row: FieldNode): string | undefined =>
    array.keyOf(candidates === rows && array.plan.asRecord ? row.draft() : baselineOf(row));
  const byKey = new Map(candidates.map((row) => [keyOf(row), row]));
  const keyless = candidates.filter((row) => !keyOf(row)).reverse();
  const fresh = new Set<FieldNode>();
  const stored = items.map((item, index) => {
    const key = array.keyOf(item);
    const known = (key && byKey.get(key)) || keyless.pop();
    byKey.delete(key);
    const row = known ?? array.rowFor(item, index);
    if (known) takeSaved(row, item, hasEdits);
    else array.tree.afterWrite(() => takeRecord(row, item));
    if (!known) fresh.add(row);
    return row;
  });
  const isStored = new Set(stored);
  /** A list with those of another's rows that pass a test, each where it stands there. */
  const joined = (list: readonly FieldNode[], others: readonly FieldNode[], joins: (row: FieldNode) => boolean) =>
    others.reduce((all, row, index) => (joins(row) && all.splice(index, 0, row), all), [...list]);

  array.baseRows = joined(stored, before, (row) => row.unsent && !isStored.has(row));
  array.baseEntered = true;
  const isGone = new Set(sent.filter((row) => !isStored.has(row) && !isEdited.has(row)));
  array.replaceRows(
    sameItems(rows, before)
      ? joined(stored, rows, (row) => !isStored.has(row) && !isGone.has(row))
      : joined(
          rows.filter((row) => !isGone.has(row)),
          stored,
          (row) => fresh.has(row),
        ),
  );
  if (sameItems(array.childFields(), array.baseRows)) array.mark(0, DIRTY);
}

export type OwnBaseline = Partial<ValueNode & ArrayNode & GroupNode>;

/** A field's own part of the baseline, to be assigned to it again. */
export function ownBaseline(field: FieldNode): OwnBaseline {
  const { record, unsent, baseActive, baseEntered, baseMisfit, inBaseCase } = field;
  const { baseRows, baseExtras, baseValue, basePinned, baseFormatted, lacked } = field as OwnBaseline;
  const content =
    field.role === 'value'
      ? { baseValue, basePinned, baseFormatted, lacked }
      : baseRows
        ? { baseRows }
        : { baseExtras };
  return { record, unsent, baseActive, baseEntered, baseMisfit, inBaseCase, ...content };
}

/**
 * Notes the baseline, and the drafts that a saved record may replace. The result brings both back, apart from what has
 * been changed after this transaction.
 */
export function undoPoint(root: FieldNode): () => void {
  const { tree } = root;
  const { id } = tree.transactions;
  const steps: (() => void)[] = [];
  const note = (field: FieldNode): void => {
    const baseline = ownBaseline(field);
    const dirty = field.marks.peek() & DIRTY;
    steps.push(() => (Object.assign(field, baseline), field.mark(dirty)));
    if (field.role === 'value') {
      const node = field as ValueNode;
      const [origin, standing] = [node.origin(), node.derived()?.standing()];
      const value = standing === 'replaced' ? node.written() : node.beforeRules();
      steps.push(() => {
        if (node.writtenIn > id && node.origin() !== 'load') return;
        node.store(value, origin);
        if (standing) node.derived()?.resume(standing);
      });
    } else if (field.role === 'group') {
      const { extras } = field as GroupNode;
      const before = extras.peek();
      steps.push(() => extras.set(before));
    } else if (field.role === 'array') {
      const array = field as ArrayNode;
      const rows = array.childFields();
      let taken = rows;
      tree.transactions.after(() => (taken = array.childFields()));
      steps.push(() => {
        if (!array.alive || !sameItems(taken, array.childFields())) return;
        array.replaceRows(rows.flatMap((row, index) => (row.alive ? row : (array.revive(row, index) ?? NONE))));
      });
    }
    for (const inner of new Set([...field.childFields(), ...((field as ArrayNode).baseRows ?? NONE)])) note(inner);
  };
  note(root);
  return () => steps.forEach((step) => step());
}

/** The server has saved another value than it was sent. A box that is being typed in keeps its text until it is left. */
export function showSaved(field: ValueNode, value: unknown): void {
  const isTyping = field.tree.events.focused === field && (field.kind.name === 'text' || field.kind.parse);
  const typed = isTyping && { text: field.text(), shown: field.shownValue(), value, locale: field.tree.locale() };
  field.note({ typed: typed || undefined });
  field.store(value, 'load');
  field.derived()?.wrote(field.basePinned ? 'edit' : 'load');
}
