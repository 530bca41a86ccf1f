import { NONE, deepEqual, isRecord, own, sameItems } from '../../data/values';
import { markStored } from '../../kernel/tree/baseline';
import { baselineOf } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import type { ListNode } from '../../kernel/tree/ports';
import { takeRecord } from '../../kernel/tree/record';
import { DIRTY } from '../../kernel/tree/status';
import type { Tree } from '../../kernel/tree/tree';
import { baseTwin, mirrors } from '../../kernel/tree/twins';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import type {} from '../derivations/derived-value';
import { showSaved } from '../records/saved-record';
import { pickedTwin } from '../variants/cases';
import type { Attempt } from './attempts';
import { conflictsOf, raise } from './conflicts';
import { isEcho, isPassword, loaded, same } from './likeness';
import { mergeRows, type RowMerge } from './merge-rows';

/** Whether a value is one that its derivation has given. */
export function isDerived(field: FieldNode): boolean {
  const derived = field.live.peek()?.derived;
  return !!derived && !derived.overridden() && !derived.formats && !!derived.deriver.outcome().winner;
}

/** A three-way merge of a newer record into a form, whose baseline is the common ancestor. */
export class Merge implements RowMerge {
  /** The values, and the lists of rows, that this user has changed. */
  readonly mine = new Set<FieldNode>();
  /** The fields that have such a change in them. */
  readonly edited = new Set<FieldNode>();
  /** Those of `mine` that were going to be saved. */
  readonly saving = new Set<FieldNode>();
  /** The values and lists that the other side has changed, each with its old baseline. */
  readonly theirs = new Map<FieldNode, unknown>();
  /** The fields with anything new in their baseline. */
  readonly moved = new Set<FieldNode>();
  /** The rows of the draft that the record has not got, and all in them. */
  readonly added = new Set<FieldNode>();
  private readonly drafts = new Map<FieldNode, unknown>();

  /** Looks at the form before anything is written, since derived values follow each write. */
  constructor(
    readonly tree: Tree,
    readonly attempts: readonly Attempt[],
  ) {
    this.survey(tree.root, false);
  }

  private survey(field: FieldNode, isNew: boolean): void {
    const inside = field.childFields();
    const { baseRows } = field as Partial<ListNode>;
    const isChanged =
      field.role === 'value'
        ? this.isOwn(field as ValueNode, isNew)
        : field.notes.peek().misfit !== field.baseMisfit ||
          (!!baseRows && !sameItems(inside, baseRows) && !(field.plan.derivesRows && field.locked()));
    if (isNew) this.added.add(field);
    if (isChanged) {
      this.mine.add(field);
      if (field.isActive() && !field.locked()) this.saving.add(field);
      for (let above: FieldNode | undefined = field; above; above = above.parent) this.edited.add(above);
    }
    const stored = baseRows && new Set(baseRows);
    for (const inner of inside) this.survey(inner, isNew || stored?.has(inner) === false);
  }

  private isOwn(field: ValueNode, isNew: boolean): boolean {
    const { held } = field.notes.peek();
    const value = held ? held.value : field.draft();
    this.drafts.set(field, value);
    if (held ?? field.unreadable()) return true;
    // What no save has sent is still this user's alone, whatever the baseline says.
    const isUnsent = field.unsent && field.origin() !== 'load' && !field.plan.settings.transient;
    const isUntold = (isNew || isUnsent) && field.entered() && !field.blank(value);
    return (isUntold || !same(value, field.baseValue)) && !isDerived(field);
  }

  draftOf(field: FieldNode): unknown {
    return field.role === 'array'
      ? field.childFields()
      : this.drafts.has(field)
        ? this.drafts.get(field)
        : field.draft();
  }

  move(field: FieldNode | undefined): void {
    for (; field && !this.moved.has(field); field = field.parent) this.moved.add(field);
  }

  /** `stored` is the field's part of the record. `part` and `before` are the new and the old one, as a load completes them. */
  take(field: FieldNode, stored: unknown, part = stored, before = field.record): void {
    if (field.role === 'value') return this.takeValue(field as ValueNode, stored, part, before);
    const fits = field.role === 'array' ? (field as ArrayNode).itemsOf(part) : isRecord(part);
    const misfit = fits || part === '' ? undefined : (part ?? undefined);
    if (misfit !== undefined || field.baseMisfit !== undefined) {
      if (deepEqual(misfit, field.baseMisfit)) return;
      this.move(field);
      if (!this.edited.has(field)) return this.reload(field, stored, part);
      const base = baselineOf(field);
      field.baseMisfit = misfit;
      if (misfit !== undefined) return void ((field.record = stored), raise(field, { part: 'value', base }));
    }
    if (field.role === 'group') this.takeGroup(field as GroupNode, part, before);
    else if (part !== undefined || before !== undefined) mergeRows(this, field as ArrayNode, part);
    if (stored !== undefined) field.unsent = false;
    field.record = stored;
  }

  reload(field: FieldNode, stored: unknown, part: unknown): void {
    this.theirs.set(field, baselineOf(field));
    this.move(field);
    field.load(part, stored !== undefined);
    this.tree.afterWrite(() => takeRecord(field, stored));
  }

  private takeGroup(group: GroupNode, part: unknown, before: unknown): void {
    const [values, earlier] = [part, before].map((record) => group.complete(record));
    const { extras, baseExtras } = group;
    const unclaimed = group.unclaimed(values);
    if (!deepEqual(unclaimed, baseExtras)) {
      const patched = Object.entries(extras.peek()).filter(([key, value]) => !deepEqual(value, own(baseExtras, key)));
      extras.set({ ...(group.baseExtras = unclaimed), ...Object.fromEntries(patched) });
      this.move(group);
    }
    group.members.forEach((twins, key) => {
      const take = (field: FieldNode): void =>
        this.take(
          field,
          own(part, key),
          own(values, key),
          field.record === undefined && own(before, key) === undefined ? own(earlier, key) : field.record,
        );
      if (twins.length < 2) return take(twins[0]);
      // The value is of the case that the record picks, which shows when the rest of it is in.
      this.tree.afterWrite(() => {
        const holder = pickedTwin(twins, (selector) => baselineOf(selector)) ?? baseTwin(twins);
        if (holder !== baseTwin(twins)) twins.forEach((twin) => this.move(twin));
        for (const twin of twins) {
          twin.inBaseCase = twin === holder;
          if (twin === holder || mirrors(holder, twin)) take(twin);
          else twin.record = undefined;
        }
      });
    });
  }

  private takeValue(field: ValueNode, stored: unknown, part: unknown, before: unknown): void {
    // A server does not send back a password.
    if (part === undefined && (before === undefined || isPassword(field))) return;
    const { baseValue: base, unsent, lacked } = field;
    const [theirs, draft] = [loaded(field, part), this.draftOf(field)];
    const isNew = this.added.has(field);
    const isChanged = !same(theirs, loaded(field, before));
    field.record = stored;
    if (stored !== undefined) field.unsent = false;
    if ((same(theirs, base) && !isNew) || (!isChanged && !isNew && !(unsent && stored !== undefined)))
      return void (stored !== undefined && markStored(field));

    this.move(field);
    Object.assign(field, { baseValue: theirs, lacked: part === undefined, baseEntered: stored !== undefined });
    field.basePinned = !!field.derived()?.overridden() && same(draft, theirs);
    const sent = this.attempts.find(
      (attempt) => attempt.sent.has(field) && isEcho(theirs, attempt.sent.get(field)),
    )?.sent;
    const isUnread = !!field.notes.peek().held || !!field.unreadable();
    if (sent || (same(draft, theirs) && !isUnread)) {
      // It is this user's own change, which has arrived.
      if (isUnread || !same(draft, sent?.get(field) ?? theirs)) return void (isDerived(field) || this.mine.add(field));
      if (!deepEqual(draft, theirs) && !isDerived(field)) showSaved(field, theirs);
      if (stored !== undefined) markStored(field);
      this.mine.delete(field);
      this.saving.delete(field);
      return field.mark(0, DIRTY);
    }
    if (isChanged || isNew) this.theirs.set(field, isNew ? undefined : base);
    if (!this.mine.has(field)) return void (field.derived() && !same(draft, base) ? undefined : this.follow(field));
    const conflicts = conflictsOf(field);
    const [earlier] = conflicts?.all.peek() ?? NONE;
    // Nobody could resolve a conflict on what has no control, and what is never saved has none.
    const canClash = field.type !== 'hidden' && !field.plan.settings.transient;
    // A value that was only withheld from this user for a while has not changed.
    if (earlier && lacked && same(earlier.base, theirs)) conflicts?.restart();
    else if (this.theirs.has(field) && canClash) raise(field, { part: 'value', base: this.theirs.get(field) });
  }

  /** Gives a field its baseline's value, as a load would. */
  follow(field: ValueNode): void {
    field.note({ typed: undefined, returned: undefined, set: undefined });
    field.store(field.baseValue, field.baseEntered ? 'load' : 'default');
    field.derived()?.wrote(field.lacked ? 'none' : 'load');
    field.mark(0, DIRTY);
    conflictsOf(field)?.restart();
  }
}
