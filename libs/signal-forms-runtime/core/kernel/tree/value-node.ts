import type { FieldKind } from '../../config/field-kind';
import { plainCopy } from '../../data/plain-copy';
import { textOf } from '../../data/text-of';
import { NONE, deepEqual, isEmpty } from '../../data/values';
import type { FieldPlan } from '../compile/plan';
import { Cell } from '../signals/cell';
import { defaultOf } from './defaults';
import { FieldNode, type Write } from './field-node';
import type { Derived, Standing } from './ports';
import type { RawError } from './raw-error';
import { DIRTY, RESTED } from './status';
import { mirrors, twinsOf } from './twins';

/** How long typing has to pause before `showErrors: 'idle'` speaks. */
const IDLE_MS = 1000;

/** Where a written value came from. `draft`: a snapshot. `payload`: a whole value that was sent to the server. */
type Origin = 'default' | 'options' | 'load' | 'edit' | 'patch' | 'draft' | 'payload';

/** A field that holds one value, and owns its signal. */
export class ValueNode extends FieldNode {
  baseValue: unknown = undefined;
  /** The baseline's value was a user's, in place of the derived one. */
  basePinned = false;
  /** The baseline's value has been through the formatter. */
  baseFormatted = false;
  /** The last load had no value for it. */
  lacked = true;
  /** An edit or a patch has reached it, directly or through a derivation, since the last load. */
  tainted = false;
  /** The transaction that last wrote to it, and the write that that goes back to. */
  writtenIn = 0;
  writtenAsOf = 0;
  private readonly stored = new Cell<unknown>(undefined);
  private readonly source = new Cell<Origin>('default');
  private retiredAs: Standing = 'none';
  declare private cancelHold?: () => void;
  declare private cancelIdle?: () => void;

  get kind(): FieldKind {
    return this.plan.kind as FieldKind;
  }

  derived(): Derived | undefined {
    return this.plan.derivedBy.length ? this.live.get()?.derived : undefined;
  }

  override adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const before = this.plan && this.defaultValue();
    const isNew = !this.plan;
    super.adopt(plan, parent);
    if (isNew) return;
    this.followDefault(before);
    this.derived()?.resume(this.retiredAs);
    this.retiredAs = 'none';
    this.tree.afterWrite(() => this.readAgain());
  }

  /** What holds nothing but the old default takes the new one, in the baseline too. */
  followDefault(before: unknown): void {
    const value = this.defaultValue();
    if (deepEqual(before, value)) return;
    if (!this.baseEntered && deepEqual(this.baseValue, before)) this.baseValue = value;
    if (this.origin() === 'default' && deepEqual(this.stored.peek(), before)) this.stored.set(value);
  }

  override stop(): void {
    this.cancelHold?.();
    this.cancelIdle?.();
    super.stop();
  }

  /** Its derivations are ending, and leave it this value. */
  retire(value: unknown, as: Standing): void {
    this.stored.set(value);
    this.retiredAs = as;
  }

  remember(value: unknown): void {
    this.stored.set(value);
  }

  origin(): Origin {
    return this.source.get();
  }

  /** Whether a person, a program or a record gave it its value. */
  entered(): boolean {
    return this.origin() !== 'default' && this.origin() !== 'options';
  }

  /** Whether its value is a user's edit, of now or from a draft. */
  edited(): boolean {
    return this.origin() === 'edit' || this.origin() === 'draft';
  }

  setOrigin(origin: Origin): void {
    this.source.set(origin);
  }

  override written(): unknown {
    return this.stored.get();
  }
  override draft(): unknown {
    const derived = this.derived();
    return derived ? derived.value() : this.stored.get();
  }
  /** The value that no rule has reacted to yet. In a large write, `draft()` would work a total out again for each row. */
  beforeRules(): unknown {
    const derived = this.derived();
    return derived ? derived.last : this.stored.peek();
  }
  override seen(): unknown {
    return this.plan.mayHide
      ? this.memo('seen', () => (this.readsAsEmpty() ? this.kind.empty : this.draft()), deepEqual)()
      : this.draft();
  }
  override activeValue(): unknown {
    return this.draft();
  }
  override blank(value: unknown = this.draft()): boolean {
    return isEmpty(value) || (value === false && this.kind.name === 'boolean');
  }
  override unreadable(): RawError | undefined {
    const rawError = super.unreadable();
    return rawError && this.derived()?.keepsWritten() !== false ? rawError : undefined;
  }

  emptyValue(): unknown {
    const { empty } = this.kind;
    return typeof empty === 'object' ? plainCopy(empty) : empty;
  }

  /** A value from outside in the field's own form. Only text keeps a `null`, so that a record comes back as it came. */
  normalize(value: unknown): unknown {
    const { kind } = this;
    if (value === null && kind.name === 'text') return null;
    const normal = value === undefined || value === null || !kind.normalize ? value : kind.normalize(value);
    const isNothing =
      normal === undefined ||
      normal === null ||
      Number.isNaN(normal) ||
      (normal === '' && kind.empty === null && kind.name === 'text');
    return isNothing ? this.emptyValue() : normal;
  }

  defaultValue(): unknown {
    const initial = defaultOf(this.plan);
    return initial === undefined ? this.emptyValue() : this.normalize(plainCopy(initial));
  }

  /** A value of a record or a payload. Unlike a user's, its `''` stays one under `nullable`. */
  asStored(value: unknown): unknown {
    return value === '' && this.kind.name === 'text' ? value : this.normalize(value);
  }

  override load(value: unknown, given = true): void {
    this.lacked = value === undefined;
    this.baseEntered = given && !this.lacked;
    this.baseValue = this.lacked ? this.defaultValue() : this.asStored(value);
    this.basePinned = this.baseFormatted = false;
    this.restore();
  }

  /** Goes back to the baseline, as if that had just been loaded. */
  restore(): void {
    this.forget();
    this.tainted = false;
    this.store(this.baseValue, this.baseEntered ? 'load' : 'default');
    this.derived()?.wrote(this.basePinned ? 'edit' : this.lacked ? 'none' : this.baseFormatted ? 'formatted' : 'load');
  }

  override forget(): void {
    this.cancelIdle?.();
    this.dropHeld();
    super.forget();
  }

  store(value: unknown, origin: Origin): void {
    const { id, stamp } = this.tree.transactions;
    if (!deepEqual(value, this.stored.peek())) this.stored.set(value);
    this.source.set(origin);
    this.writtenIn = id;
    this.writtenAsOf = stamp.asOf;
  }

  override assign(value: unknown, { by }: Write): void {
    if (by === 'edit' && this.locked()) return;
    this.dropHeld();
    this.note({ typed: undefined });
    this.commit(value === undefined ? this.defaultValue() : this.normalize(value), by, undefined);
    if (value === undefined) this.source.set('default');
  }

  override empty(): void {
    this.dropHeld();
    this.note({ typed: undefined, unreadable: undefined });

    this.store(this.emptyValue(), deepEqual(this.emptyValue(), this.defaultValue()) ? 'default' : 'patch');
    this.tellWorks('empty');
    this.tainted = true;
    this.derived()?.wrote('none');
  }

  private tellWorks(how: Write['by'] | 'empty'): void {
    for (const work of this.live.peek()?.works ?? NONE) work.written?.(how);
  }

  commit(value: unknown, by: Write['by'], unreadable: RawError | undefined): void {
    const differs = !deepEqual(value, this.beforeRules()) || !!unreadable;
    // Cases of a variant that share a key share its value.
    for (const field of twinsOf(this) as ValueNode[]) {
      if (field !== this && (!mirrors(this, field) || (by === 'edit' && field.locked()))) continue;
      field.store(value, by);
      field.tainted ||= differs;
      field.derived()?.wrote(by);
      field.tellWorks(by);
    }
    this.note({ unreadable });
    // The same value may still have become an override.
    if (!differs && this.derived()) this.tree.tell('onChange');
    if (!differs) return void (by === 'edit' && this.mark(DIRTY));
    this.changedBy(by);
    if (by === 'edit' && this.plan.editEvent) this.tree.events.emit(this.plan.editEvent, this);
  }

  override edit(value: unknown): void {
    this.tree.write('edit', () => {
      if (this.live.peek()?.uploads?.takes(value)) return;
      if (!this.locked()) this.note({ typed: undefined });
      this.enter(this.normalize(plainCopy(value ?? undefined)));
    });
  }

  override editText(text: string): void {
    this.tree.write('edit', () => this.locked() || this.enter(...this.readText(text)));
  }

  /** A text's value in the present locale, and why there is none. The box goes on showing the text. */
  readText(text: string): [value: unknown, unreadable?: RawError] {
    const locale = this.tree.locale();
    const parsed = this.kind.parse?.(text, locale, this) ?? { value: text };
    const value = this.normalize('value' in parsed ? parsed.value : undefined);
    this.note({ typed: this.kind.parse && { text, value, locale } });
    if ('value' in parsed) return [value];
    return [value, { kind: 'parse', params: { ...parsed.params, part: parsed.reason }, severity: 'error' }];
  }

  /** Tries text that could not be read once more, as of when it was typed. */
  readAgain(): void {
    const { typed, held } = this.notes.peek();
    if (!typed || !(held ? held.unreadable : this.unreadable())) return;
    const [value, unreadable] = this.readText(typed.text);
    if (held) this.note({ held: { ...held, value, unreadable } });
    else if (unreadable) this.note({ unreadable });
    else {
      const stamp = { cause: 'edit', asOf: this.writtenAsOf } as const;
      this.tree.transactions.after(() => this.tree.write(stamp, () => this.commit(value, 'edit', undefined)));
    }
  }

  enter(value: unknown, unreadable?: RawError): void {
    if (this.locked()) return;
    const { tree, plan } = this;
    const { stamp } = tree.transactions;
    if (plan.traits.layout) value = plan.traits.layout.fitted(this, value);

    const { updateOn = 'change', showErrors } = plan.settings;
    if (showErrors === 'idle') {
      this.mark(0, RESTED);
      this.cancelIdle?.();
      this.cancelIdle = tree.clock.after(IDLE_MS, () => this.mark(RESTED));
    }
    this.dropHeld();
    if (updateOn === 'change') return this.commit(value, 'edit', unreadable);
    this.note({ held: { value, unreadable, stamp } });
    tree.edited();
    if (typeof updateOn === 'string') return;
    const running = {};
    const cancel = tree.clock.after(updateOn.debounceMs, () => tree.write(stamp, () => this.commitHeld()));
    tree.running.add(running);
    this.cancelHold = () => (cancel(), tree.running.delete(running));
  }

  private dropHeld(): void {
    this.cancelHold?.();
    this.cancelHold &&= undefined;
    if (this.notes.peek().held) this.note({ held: undefined });
  }

  commitHeld(): void {
    const { held } = this.notes.peek();
    this.dropHeld();
    if (held) this.tree.transactions.onBehalfOf(held.stamp, () => this.commit(held.value, 'edit', held.unreadable));
  }

  /** Makes the value what the box shows: an edit that was held back, and a text that its mask lays out in another way. */
  commitShown(): void {
    this.tree.write(this.notes.peek().held?.stamp ?? 'edit', () => this.commitHeld());
    this.plan.traits.layout?.commit(this);
  }

  override blur(): void {
    this.tree.write(this.notes.peek().held?.stamp ?? 'edit', () => {
      if (this.plan.settings.updateOn !== 'submit') this.commitHeld();
      const { held, unreadable } = this.notes.peek();
      if (!(held ? held.unreadable : unreadable)) this.note({ typed: undefined });
      this.cancelIdle?.();
      super.blur();
    });
  }

  protected override shownText(): string {
    const { typed, held, unreadable } = this.notes.get();
    const value = held ? held.value : this.draft();
    const { format } = this.kind;
    if (!held && typed?.shown !== undefined && deepEqual(typed.value, value)) return typed.text;
    if (format) {
      const locale = this.tree.locale();
      const stands =
        typed && deepEqual(typed.value, value) && (typed.locale === locale || (held ? held.unreadable : unreadable));
      return stands ? typed.text : isEmpty(value) ? '' : format(value, locale, this);
    }
    return this.plan.traits.layout?.shown(this, textOf(value)) ?? textOf(value);
  }
}
