import type { Signal } from '@angular/core';
import type { Values } from '../../config/context';
import type { RowConfig } from '../../config/field-config';
import { nestedTooDeep } from '../../data/limits';
import { plainCopy } from '../../data/plain-copy';
import { textOf } from '../../data/text-of';
import { deepEqual, isList, isRecord, NONE, own, sameItems } from '../../data/values';
import type { ArrayPlan, FieldPlan } from '../../kernel/compile/plan';
import { Cell } from '../../kernel/signals/cell';
import { isChanged } from '../../kernel/tree/changes';
import { defaultOf } from '../../kernel/tree/defaults';
import { FieldNode, type Write } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { keepsWrittenApart, type ListNode } from '../../kernel/tree/ports';
import { currentTrace, read } from '../../kernel/tree/reading';
import { adoptChildren, sameShape } from '../../kernel/tree/reconcile';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../choices/choice-keeper';
import type {} from '../derivations/derived-value';
import { compileAddedTemplate } from './compile';
import { itemsByRow, keyOfRow, rowChanges, rowsDiffer } from './row-changes';
import { bestTemplate } from './row-template';

/** What a derivation with `restore` has replaced: the first `kept` rows are still there, and `rows` came after them. */
export interface ReplacedRows {
  readonly kept: number;
  readonly rows: readonly (FieldNode | { readonly value: unknown })[];
}

/** A list of rows, each a field with an identity. @shownAs ArrayField */
export class ArrayNode extends FieldNode implements ListNode {
  /** The baseline's rows. One that was removed lives on here, stopped, for a reset to bring back. */
  baseRows: readonly FieldNode[] = NONE;
  /** Whether this form's user or program has added, removed or moved a row since the last load. */
  rearranged = false;
  declare replaced?: ReplacedRows;
  /** What was loaded into an array that has no template to make rows from. */
  private unshaped: unknown[] | undefined = undefined;
  private readonly list = new Cell<readonly FieldNode[]>(NONE);

  private get shape(): ArrayPlan {
    return this.plan.array as ArrayPlan;
  }

  get rows(): Signal<readonly FieldNode[]> {
    return this.children;
  }

  override childFields(): readonly FieldNode[] {
    return this.list.get();
  }

  override valueFields(): readonly FieldNode[] {
    return this.childFields();
  }

  override adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const hasNewDefault = this.plan && !this.baseEntered && !deepEqual(defaultOf(this.plan), defaultOf(plan));
    // What holds nothing but the old default takes the new one.
    if (hasNewDefault) this.tree.afterWrite(() => isChanged(this) || this.load(undefined));
    super.adopt(plan, parent);
    const rows = this.list.peek();
    if (rows.length) this.setRows(rows.flatMap((row, index) => this.revive(row, index) ?? NONE));
  }

  /** Starts a stopped row again, under the present config. One that no template can hold starts afresh. */
  revive(row: FieldNode, index: number): FieldNode | undefined {
    const old = row.plan;
    const { templates } = this.shape;
    // A template that a program supplied is not among the array's own.
    const same =
      old.parent?.array?.templates.includes(old) &&
      old.parent.config === this.plan.config &&
      old.parent.parent === this.plan.parent;
    const earlier = templates[old.parent?.array?.templates.indexOf(old) ?? -1];
    const template = same
      ? old
      : earlier && sameShape(earlier, old)
        ? earlier
        : templates[bestTemplate(this.shape, row.draft(), index) ?? -1];
    if (!template || !sameShape(template, old)) return template && this.makeRow(template, undefined);
    this.start(row, template);
    if (template !== old) this.tree.revise();
    return row;
  }

  private start(row: FieldNode, template: FieldPlan): void {
    row.adopt(template, this);
    if (row.role === 'value') adoptChildren(row);
  }

  makeRow(template: FieldPlan, value: unknown, given = true): FieldNode {
    const row = this.tree.createField(template);
    row.position = new Cell(-1);
    this.start(row, template);
    row.load(value, given);
    return row;
  }

  private templateFor(value: unknown, index: number): FieldPlan {
    return this.shape.templates[bestTemplate(this.shape, value, index) ?? 0];
  }

  /** Whether a row has the keys of the template that a value would get. */
  fits(row: FieldNode, value: unknown, index: number): boolean {
    return sameKeys(row.plan, this.templateFor(value, index));
  }

  rowFor(value: unknown, index: number, given = true): FieldNode {
    return this.makeRow(this.templateFor(value, index), value, given);
  }

  /** A new row of the template that fits a value. */
  blankRowFor(value: unknown, index: number): FieldNode {
    return this.makeRow(this.templateFor(value, index), undefined);
  }

  itemsByRow(record: unknown): readonly unknown[] {
    return itemsByRow(this, record);
  }

  rowsDiffer(rowDiffers: (row: FieldNode) => boolean, asksSchemas: boolean): boolean {
    return rowsDiffer(this, rowDiffers, asksSchemas);
  }

  rowChanges(): unknown {
    return rowChanges(this);
  }

  resetRows(): void {
    this.dropReplaced();
    const wanted = new Set(this.baseRows);
    for (const row of this.childFields()) if (!wanted.has(row)) row.stop();
    this.baseRows = this.baseRows.flatMap((row, index) => (row.alive ? row : (this.revive(row, index) ?? NONE)));
    this.setRows(this.baseRows);
  }

  setRows(rows: readonly FieldNode[]): void {
    rows.forEach((row, index) => row.position?.set(index));
    this.list.set(rows);
  }

  /** Puts these rows in place of the present ones, and stops those that are not among them. */
  replaceRows(rows: readonly FieldNode[]): void {
    const kept = new Set(rows);
    for (const row of this.list.peek()) if (!kept.has(row)) row.stop();
    this.setRows(rows);
  }

  /** The rows that a value stands for, or `undefined` if it is not this array's kind of value. */
  itemsOf(value: unknown): readonly unknown[] | undefined {
    const record = this.plan.asRecord;
    value = this.shape.share?.(value) ?? value;
    if (record && isRecord(value))
      return Object.entries(value).map(([key, entry]) => ({ [record.key]: key, [record.value]: entry }));
    return isList(value) ? value : undefined;
  }

  /** The value that these rows' values stand for. A row with no key yet is no entry. */
  valueOfItems(items: unknown[]): unknown {
    const record = this.plan.asRecord;
    if (!record) return this.unshaped ?? items;
    const entries = items.map((item) => [textOf(own(item, record.key)), own(item, record.value)] as const);
    return Object.fromEntries(
      entries.filter(([key, value]) => key !== '' && key !== '__proto__' && value !== undefined),
    );
  }

  /** What tells a row from the others, if it has a `rowKey` or is an entry with a key. */
  keyOf(item: unknown): string | undefined {
    return keyOfRow(this, item);
  }

  override assemble(valueOf: (field: FieldNode) => unknown, includes?: (field: FieldNode) => boolean): unknown {
    const rows = this.childFields();
    return this.valueOfItems((includes ? rows.filter(includes) : rows).map((row) => valueOf(row)));
  }

  override seen(): unknown {
    return this.readsAsEmpty() ? this.valueOfItems([]) : super.seen();
  }

  override view(): unknown {
    const rows = this.readsAsEmpty() ? NONE : this.childFields();
    currentTrace()?.add(this, rows.length);
    // The views of object rows track nothing until they are read, so a rule in each row can share one list of them.
    if (rows[0]?.role !== 'group' || this.shape.templates.some(({ role }) => role !== 'group'))
      return this.valueOfItems(rows.map((row) => read(row)));
    return this.valueOfItems([...this.memo('rowViews', () => this.childFields().map((row) => row.view()))()]);
  }

  override blank(): boolean {
    return !this.childFields().length;
  }

  override member(key: string): FieldNode | undefined {
    return /^\d+$/.test(key) ? this.childFields()[Number(key)] : undefined;
  }

  override memberInValue(key: string): FieldNode | undefined {
    const record = this.plan.asRecord;
    const active = this.memo('activeRows', () => this.childFields().filter((row) => row.isActive()));
    if (!record) return active()[Number(key)];
    return this.memo('entries', () => {
      const { key, value } = this.plan.asRecord ?? record;
      // Of two rows with one key, the first counts.
      const rows = active().toReversed();
      return new Map(rows.map((row) => [textOf(row.member(key)?.draft()), row.member(value)]));
    })().get(key);
  }

  defaultRows(): FieldNode[] {
    const { templates, starting } = this.shape;
    const items = this.itemsOf(plainCopy(defaultOf(this.plan)));
    return items
      ? this.rowsFor(items, false)
      : templates.slice(0, starting).map((template) => this.makeRow(template, undefined));
  }

  rowsFor(items: readonly unknown[], given = true): FieldNode[] {
    if (this.shape.templates.length) return items.map((item, index) => this.rowFor(item, index, given));
    this.unshaped = [...items];
    return [];
  }

  /** Once the list has been written, what a derivation replaced before is out of date. */
  private dropReplaced(): void {
    if (this.replaced) this.replaced = undefined;
  }

  override forget(): void {
    this.dropReplaced();
    this.rearranged = false;
    super.forget();
  }

  override changedBy(by: Write['by']): void {
    this.rearranged = true;
    super.changedBy(by);
  }

  override load(value: unknown, given = true): void {
    this.forget();
    for (const row of this.list.peek()) row.stop();
    this.unshaped = undefined;
    const items = this.itemsOf(value);
    this.baseEntered = given && !!items;
    this.loadMisfit(items ? undefined : value);
    const isMisfit = this.baseMisfit !== undefined;
    this.setRows((this.baseRows = items ? this.rowsFor(items, given) : isMisfit ? NONE : this.defaultRows()));
  }

  /** Replaces the list. A row stays the same row if it has the same `rowKey`, or with none the same index. */
  override assign(value: unknown, write: Write): void {
    const items = this.itemsOf(value);
    if (!items && !write.whole) return;
    if (write.by === 'edit' && this.plan.derivesRows && this.locked()) return;
    this.dropReplaced();
    const old = this.list.peek();
    const { rowKey, asRecord } = this.plan;
    const byKey = new Map(rowKey || asRecord ? old.map((row) => [this.keyOf(row.draft()), row]) : NONE);
    const kept = new Set<FieldNode>();
    const rows =
      !items || !this.shape.templates.length
        ? items
          ? this.rowsFor(items)
          : this.defaultRows()
        : items.map((item, index) => {
            const key = this.keyOf(item);
            const row = key ? byKey.get(key) : old[index];
            const template = this.templateFor(item, index);
            const fits = row && !kept.has(row) && (key || !this.keyOf(row.draft())) && sameKeys(row.plan, template);
            if (!fits) return this.makeRow(template, item);
            kept.add(row);
            row.assign(item, { ...write, whole: true });
            return row;
          });
    if (sameItems(rows, old) && this.notes.peek().misfit === undefined) return;
    this.replaceRows(rows);
    this.changedBy(write.by);
  }

  override empty(): void {
    this.dropReplaced();
    this.note({ misfit: undefined });
    this.unshaped = undefined;
    this.replaceRows(NONE);
  }

  /** Changes the list as a user does, and says so to a screen reader. */
  private rearrange(announcement: string, change: (rows: FieldNode[]) => number, subject?: FieldNode): void {
    this.tree.write('edit', () => {
      if (this.locked()) return;
      const rows = [...this.list.peek()];
      // A row's name may have its number in it.
      const nameBefore = subject?.labelNow();
      const position = change(rows) + 1;
      this.setRows(rows);
      this.changedBy('edit');
      const say = (key: string, name?: string): void =>
        this.tree.announce(
          this.tree.translate(key, { name: name && withoutLooseEnd(name), position, total: rows.length }),
        );
      if (!this.plan.config.rowLabel) return say(announcement);
      this.tree.afterWrite(() => say(`${announcement}ByName`, nameBefore ?? rows[position - 1].labelNow()));
    });
  }

  private existing(index: number): number {
    const { length } = this.list.peek();
    if (Number.isInteger(index) && index >= 0 && index < length) return index;
    throw new RangeError(`"${this.path()}" has ${length} rows, so there is none at index ${index}.`);
  }

  add(value?: unknown, index?: number, template?: RowConfig): void {
    const { tree } = this;
    this.insert(value, index, template && compileAddedTemplate(tree.plan, tree.compileOptions(), this.plan, template));
  }

  insert(value: unknown, index: number | undefined, template: FieldPlan | undefined): void {
    this.rearrange('ui.rowAdded', (rows) => {
      const at = Math.max(0, Math.min(index ?? Infinity, rows.length));
      const item = plainCopy(value);
      const plan = template ?? this.shape.templates[bestTemplate(this.shape, item, Infinity) ?? -1];
      if (!plan) throw new Error(`"${this.path()}" has no template to make a row from.`);
      if (this.plan.traits.isFull?.(this)) throw nestedTooDeep();
      this.tree.makeRoom(1);
      rows.splice(at, 0, this.makeRow(plan, item));
      return at;
    });
  }

  remove(index: number): void {
    this.rearrange(
      'ui.rowRemoved',
      (rows) => (rows.splice(this.existing(index), 1)[0].stop(), index),
      this.list.peek()[index],
    );
  }

  move(from: number, to: number): void {
    this.rearrange(
      'ui.rowMoved',
      (rows) => (rows.splice(this.existing(to), 0, ...rows.splice(this.existing(from), 1)), to),
      this.list.peek()[from],
    );
  }

  duplicate(index: number): void {
    this.rearrange('ui.rowAdded', (rows) => {
      const original = rows[this.existing(index)];
      this.tree.makeRoom(1);
      rows.splice(index + 1, 0, this.copyOf(original));
      return index + 1;
    });
  }

  copyOf(original: FieldNode): FieldNode {
    const copy = this.makeRow(original.plan, undefined);
    // After the new row's own load, which empties the fields of other cases.
    this.tree.afterWrite(() => copyInto(copy, original));
    return copy;
  }
}

/** A name such as "Driver 2: ", whose last hole is still empty. */
const withoutLooseEnd = (name: string): string => name.replace(/[\s:,–-]{1,9}$/, '');

function sameKeys(a: FieldPlan, b: FieldPlan): boolean {
  return (
    a === b || (sameShape(a, b) && [...(a.members?.keys() ?? NONE)].join() === [...(b.members?.keys() ?? NONE)].join())
  );
}

/** Fills a new field from one with the same plan: its values and overrides, but no unclaimed key and no `rowKey`. */
function copyInto(copy: FieldNode, original: FieldNode): void {
  if (copy.role === 'value') {
    const [to, from] = [copy, original] as ValueNode[];
    const standing = from.derived()?.standing() ?? 'none';
    to.load(plainCopy(keepsWrittenApart(standing) ? from.written() : from.draft()), from.entered());
    to.tainted = from.tainted;
    // Without an override the copy follows its derivation, whatever the value looks like.
    to.derived()?.resume(standing);
    to.live.peek()?.keeper?.resume({ ...from.choiceMemory });
  } else if (copy.role === 'array') {
    const array = copy as ArrayNode;
    array.empty();
    array.setRows(original.childFields().map((row) => array.makeRow(row.plan, undefined)));
    array.baseRows = array.childFields();
    const { replaced } = original as ArrayNode;
    if (replaced)
      array.replaced = {
        ...replaced,
        rows: replaced.rows.map((row) => (row instanceof FieldNode ? { value: row.draft() } : row)),
      };
    array.baseEntered = original.baseEntered || isChanged(original);
    array.tree.afterWrite(() =>
      array.childFields().forEach((row, index) => copyInto(row, original.childFields()[index])),
    );
  } else {
    const rowKey = copy.isRow ? copy.parent?.plan.rowKey : undefined;
    (copy as GroupNode).members.forEach((fields, key) =>
      fields.forEach((field, index) =>
        key === rowKey
          ? field.empty()
          : copyInto(field, (original as GroupNode).members.get(key)?.[index] as FieldNode),
      ),
    );
    (copy as GroupNode).extras.set({} as Values);
  }
  copy.note({ misfit: original.notes.peek().misfit });
}
