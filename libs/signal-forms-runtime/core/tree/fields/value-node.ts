import type { FieldPlan } from '../../compile/plan';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual, isEmpty, isList } from '../../data/values';
import { toText } from '../../expression/operators';
import type { FieldKind } from '../../kinds/field-kind';
import { applyMask } from '../../kinds/mask';
import { Cell } from '../../tasks/cell';
import { isChange } from '../../tasks/transactions';
import type { ChoiceMemory } from '../choices/choice-keeper';
import type { DerivedValue, Standing } from '../rules/derived-value';
import type { Trace } from '../rules/reading';
import type { Fault } from '../validation/fault';
import { defaultOf } from './defaults';
import { FieldNode, type Write } from './field-node';
import { DIRTY, RESTED } from './status';

/** How long typing has to pause before `showErrors: 'idle'` speaks. */
const IDLE_MS = 1000;

/** Where a written value came from. `draft`: a snapshot. `payload`: a whole value that was sent to the server. */
export type Origin = 'default' | 'options' | 'load' | 'edit' | 'patch' | 'draft' | 'payload';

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
  declare choiceMemory?: ChoiceMemory;
  /** Files that were on their way when its rules ended. Under a new config they are sent again. */
  interrupted: readonly File[] = NONE;
  private readonly stored = new Cell<unknown>(undefined);
  private readonly source = new Cell<Origin>('default');
  private retiredAs: Standing = 'none';
  private cancelHold: (() => void) | undefined = undefined;
  private cancelIdle: (() => void) | undefined = undefined;

  get kind(): FieldKind {
    return this.plan.kind as FieldKind;
  }

  derived(): DerivedValue | undefined {
    return this.plan.derivations.length ? this.live.get()?.derived : undefined;
  }

  override adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const before = this.plan && this.defaultValue();
    const isNew = !this.plan;
    super.adopt(plan, parent);
    if (isNew) return;
    this.followDefault(before);
    this.derived()?.resume(this.retiredAs);
    this.retiredAs = 'none';
    this.form.afterWrite(() => this.readAgain());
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
      ? this.memo('seen', () => (this.masked() ? this.kind.empty : this.draft()), deepEqual)()
      : this.draft();
  }
  override activeValue(): unknown {
    return this.draft();
  }
  override blank(value: unknown = this.draft()): boolean {
    return isEmpty(value) || (value === false && this.kind.name === 'boolean');
  }
  override awaiting(): boolean {
    return !!this.derived()?.awaiting();
  }
  override unreadable(): Fault | undefined {
    const fault = super.unreadable();
    return fault && this.derived()?.keepsWritten() !== false ? fault : undefined;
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

  /** A derivation's result is kept as it is, except that an empty one is the type's empty value, and a day is a day. */
  asDerived(result: unknown): unknown {
    if (isEmpty(result) || Number.isNaN(result)) return this.emptyValue();
    return this.kind.name.startsWith('date') ? this.normalize(result) : result;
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
    const { id, stamp } = this.form.transactions;
    if (!deepEqual(value, this.stored.peek())) this.stored.set(value);
    this.source.set(origin);
    this.writtenIn = id;
    this.writtenAsOf = stamp.asOf;
  }

  /** A derivation has run. A key that the load lacked joins the baseline, unless what it read has been edited. */
  derivedFrom(trace: Trace, value: unknown): void {
    const { stamp } = this.form.transactions;
    this.tainted ||= isChange(stamp) || trace.some((input) => !!(input as ValueNode).tainted);
    if (stamp.cause === 'load' || this.blank(this.baseValue)) this.joinBaseline(value);
  }

  private joinBaseline(value: unknown): void {
    if (!this.lacked || this.tainted || deepEqual(value, this.baseValue)) return;
    this.baseValue = value;
    this.form.baselineChanged();
  }

  /** The server has saved another value than it was sent. A box that is being typed in keeps its text until it is left. */
  takeSaved(value: unknown): void {
    const isTyping = this.form.events.focused === this && (this.kind.name === 'text' || this.kind.parse);
    const typed = isTyping && { text: this.text(), shown: this.shownValue(), value, locale: this.form.locale() };
    this.note({ typed: typed || undefined });
    this.store(value, 'load');
    this.derived()?.wrote(this.basePinned ? 'edit' : 'load');
  }

  /** Its options have changed its value: a choice is gone, or the first was picked. */
  chooseByOptions(value: unknown): void {
    this.store(value, 'options');
    this.tainted ||= this.form.transactions.stamp.cause !== 'load';
    this.joinBaseline(value);
    this.form.events.emit('change', this, { byUser: false });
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
    this.live.peek()?.uploads?.restart();
    this.store(this.emptyValue(), deepEqual(this.emptyValue(), this.defaultValue()) ? 'default' : 'patch');
    this.live.peek()?.keeper?.wrote(false);
    this.tainted = true;
    this.derived()?.wrote('none');
  }

  private commit(value: unknown, by: Write['by'], unreadable: Fault | undefined): void {
    const differs = !deepEqual(value, this.beforeRules()) || !!unreadable;
    // Cases of a variant that share a key share its value.
    const twins = this.isRow ? NONE : (this.scope?.members?.get(this.key) ?? NONE);
    for (const field of twins.length > 1
      ? (twins.filter(
          (twin) => twin === this || (this.mirrors(twin) && !(by === 'edit' && twin.locked())),
        ) as ValueNode[])
      : [this]) {
      field.store(value, by);
      field.tainted ||= differs;
      field.derived()?.wrote(by);
      field.live.peek()?.keeper?.wrote(by === 'edit');
    }
    this.note({ unreadable });
    // The same value may still have become an override.
    if (!differs && this.derived()) this.form.drafts.changed();
    if (!differs) return void (by === 'edit' && this.mark(DIRTY));
    this.changedBy(by);
    const { config, options } = this.plan;
    if (by === 'edit' && this.kind.name === 'boolean') this.form.events.emit('toggle', this);
    else if (by === 'edit' && (options || config.options)) this.form.events.emit('select', this);
  }

  /** Whether a field of another case can take this one's value as it is. Choices and constants are each case's own. */
  mirrors(twin: FieldNode): boolean {
    const isFree = ({ plan }: FieldNode): boolean =>
      plan.role === 'value' &&
      plan.type !== 'hidden' &&
      !plan.options &&
      !plan.derivations.length &&
      plan.config.readonly !== true;
    return (
      isFree(this) &&
      isFree(twin) &&
      twin.plan.kind?.name === this.kind.name &&
      deepEqual(twin.plan.config.options, this.plan.config.options)
    );
  }

  override edit(value: unknown): void {
    this.form.write('edit', () => {
      const uploads = this.live.peek()?.uploads;
      const isFile = (item: unknown): boolean => item instanceof Blob;
      if (uploads && isList(value) && value.some(isFile)) {
        this.enter(value.filter((item) => !isFile(item)));
        return this.addFiles(value.filter(isFile) as File[]);
      }
      if (!this.locked()) this.note({ typed: undefined });
      this.enter(this.normalize(plainCopy(value ?? undefined)));
    });
  }

  override editText(text: string): void {
    this.form.write('edit', () => this.locked() || this.enter(...this.readText(text)));
  }

  /** A text's value in the present locale, and why there is none. The box goes on showing the text. */
  readText(text: string): [value: unknown, unreadable?: Fault] {
    const locale = this.form.locale();
    const parsed = this.kind.parse?.(text, locale) ?? { value: text };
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
      this.form.transactions.after(() => this.form.write(stamp, () => this.commit(value, 'edit', undefined)));
    }
  }

  /** A text as its mask stores it, if it fits. */
  fitted(value: unknown): unknown {
    const { mask } = this.plan;
    const fitted = mask && typeof value === 'string' && this.mask() ? applyMask(this.mask(), value) : undefined;
    return !fitted?.fits || !value ? value : mask?.storeRaw ? fitted.raw : fitted.masked;
  }

  private enter(value: unknown, unreadable?: Fault): void {
    if (this.locked()) return;
    const { form, plan } = this;
    const { stamp } = form.transactions;
    value = this.fitted(value);

    const { updateOn = 'change', showErrors } = plan.settings;
    if (showErrors === 'idle') {
      this.mark(0, RESTED);
      this.cancelIdle?.();
      this.cancelIdle = form.clock.after(IDLE_MS, () => this.mark(RESTED));
    }
    this.dropHeld();
    if (updateOn === 'change') return this.commit(value, 'edit', unreadable);
    this.note({ held: { value, unreadable, stamp } });
    form.edited();
    if (typeof updateOn === 'string') return;
    const running = {};
    const cancel = form.clock.after(updateOn.debounceMs, () => form.write(stamp, () => this.commitHeld()));
    form.running.add(running);
    this.cancelHold = () => (cancel(), form.running.delete(running));
  }

  private dropHeld(): void {
    this.cancelHold?.();
    this.cancelHold = undefined;
    if (this.notes.peek().held) this.note({ held: undefined });
  }

  commitHeld(): void {
    const { held } = this.notes.peek();
    this.dropHeld();
    if (held) this.form.transactions.onBehalfOf(held.stamp, () => this.commit(held.value, 'edit', held.unreadable));
  }

  /** Makes the value what the box shows: an edit that was held back, and a text that its mask lays out in another way. */
  commitShown(): void {
    this.form.write(this.notes.peek().held?.stamp ?? 'edit', () => this.commitHeld());
    if (!this.plan.mask || this.derived()) return;
    const value = this.fitted(this.draft());
    const isNew = this.entered() && !deepEqual(this.draft(), this.asStored(this.record));
    if (isNew && value !== this.draft()) this.form.write('edit', () => this.store(value, this.origin()));
  }

  override blur(): void {
    this.form.write(this.notes.peek().held?.stamp ?? 'edit', () => {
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
      const locale = this.form.locale();
      const stands =
        typed && deepEqual(typed.value, value) && (typed.locale === locale || (held ? held.unreadable : unreadable));
      return stands ? typed.text : isEmpty(value) ? '' : format(value, locale);
    }
    const fitted = this.plan.mask && this.mask() ? applyMask(this.mask(), toText(value)) : undefined;
    return fitted?.fits ? fitted.masked : toText(value);
  }

  override addFiles(files: readonly File[]): void {
    this.form.write('edit', () => {
      if (this.locked() || !files.length) return;
      const uploads = this.live.peek()?.uploads;
      if (uploads) uploads.add(this.takesSeveral() ? files : files.slice(0, 1));
      else this.append(files);
    });
  }

  takesSeveral(): boolean {
    const { multiple, props } = this.settings();
    return !!(multiple ?? props?.['multiple']);
  }

  /** Adds files to the value, or replaces the one that it has. */
  append(files: readonly unknown[]): void {
    const present = this.draft();
    this.commit(
      this.takesSeveral() ? [...(isList(present) ? present : NONE), ...files] : files.slice(0, 1),
      'edit',
      undefined,
    );
  }
}
