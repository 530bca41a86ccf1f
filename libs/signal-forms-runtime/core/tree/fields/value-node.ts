import type { FieldPlan } from '../../compile/plan';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual, isEmpty, isList } from '../../data/values';
import { toText } from '../../expression/operators';
import type { FieldKind } from '../../kinds/field-kind';
import { applyMask } from '../../kinds/mask';
import { Cell } from '../../tasks/cell';
import type { DerivedValue, Written } from '../rules/derived-value';
import type { Trace } from '../rules/reading';
import type { Fault } from '../validation/fault';
import { FieldNode, type Write } from './field-node';
import { DIRTY, RESTED } from './status';

/** How long typing has to pause before `showErrors: 'idle'` speaks. */
const IDLE_MS = 1000;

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
  origin: 'default' | 'load' | 'edit' | 'patch' | 'options' = 'default';
  /** The transaction that last wrote to it. */
  writtenIn = 0;
  /** Its rules ended while the options that its choice has to be among were on their way. */
  choiceInDoubt = false;
  /** Files that were on their way when its rules ended. Under a new config they are sent again. */
  interrupted: readonly File[] = NONE;
  private readonly stored = new Cell<unknown>(undefined);
  private retiredAs: Written = 'none';
  private cancelHold: (() => void) | undefined = undefined;
  private cancelIdle: (() => void) | undefined = undefined;

  get kind(): FieldKind {
    return this.plan.kind as FieldKind;
  }

  derived(): DerivedValue | undefined {
    return this.plan.derivations.length ? this.live.get()?.derived : undefined;
  }

  override adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const isNew = !this.plan;
    super.adopt(plan, parent);
    if (!isNew) this.derived()?.wrote(this.retiredAs);
  }

  override stop(): void {
    this.cancelHold?.();
    this.cancelIdle?.();
    super.stop();
  }

  /** Its derivations are ending, and leave it this value. */
  retire(value: unknown, as: Written): void {
    this.stored.set(value);
    this.retiredAs = as;
  }

  remember(value: unknown): void {
    this.stored.set(value);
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
    const { initial } = this.plan;
    return initial === undefined ? this.emptyValue() : this.normalize(plainCopy(initial));
  }

  /** A derivation's result is kept as it is, except that an empty one is the type's empty value, and a day is a day. */
  asDerived(result: unknown): unknown {
    if (isEmpty(result) || Number.isNaN(result)) return this.emptyValue();
    return this.kind.name.startsWith('date') ? this.normalize(result) : result;
  }

  override load(value: unknown): void {
    this.lacked = value === undefined;
    this.baseValue = this.lacked
      ? this.defaultValue()
      : value === '' && this.kind.name === 'text'
        ? value
        : this.normalize(value);
    this.basePinned = this.baseFormatted = false;
    this.restore();
  }

  /** Goes back to the baseline, as if that had just been loaded. */
  restore(): void {
    this.forget();
    this.tainted = false;
    this.store(this.baseValue, this.lacked ? 'default' : 'load');
    this.derived()?.wrote(this.basePinned ? 'edit' : this.lacked ? 'none' : this.baseFormatted ? 'formatted' : 'load');
  }

  override forget(): void {
    this.cancelIdle?.();
    this.dropHeld();
    super.forget();
  }

  private store(value: unknown, origin: ValueNode['origin']): void {
    if (!deepEqual(value, this.stored.peek())) this.stored.set(value);
    this.origin = origin;
    this.writtenIn = this.form.transactions.id;
  }

  /** A derivation has run. A key that the load lacked joins the baseline, unless what it read has been edited. */
  derivedFrom(trace: Trace, value: unknown): void {
    const { cause } = this.form.transactions;
    this.tainted ||= cause === 'edit' || cause === 'patch' || trace.some((input) => !!(input as ValueNode).tainted);
    if (cause === 'load' || this.blank(this.baseValue)) this.joinBaseline(value);
  }

  private joinBaseline(value: unknown): void {
    if (!this.lacked || this.tainted || deepEqual(value, this.baseValue)) return;
    this.baseValue = value;
    this.form.baselineChanged();
  }

  /** A value of a payload, on the server. */
  takeSent(value: unknown): void {
    this.store(value === '' && this.kind.name === 'text' ? value : this.normalize(value), 'patch');
  }

  /** The server has saved another value than it was sent. */
  takeSaved(value: unknown): void {
    this.store(value, 'load');
    this.derived()?.wrote('load');
  }

  /** Its options have changed its value: a choice is gone, or the first was picked. */
  chooseByOptions(value: unknown): void {
    this.store(value, 'options');
    this.tainted ||= this.form.transactions.cause !== 'load';
    this.joinBaseline(value);
    this.form.events.emit('change', this, { byUser: false });
  }

  override assign(value: unknown, { by }: Write): void {
    if (by === 'edit' && this.locked()) return;
    this.dropHeld();
    this.note({ typed: undefined });
    this.commit(value === undefined ? this.defaultValue() : this.normalize(value), by, undefined);
  }

  override empty(): void {
    this.dropHeld();
    this.note({ typed: undefined, unreadable: undefined });
    this.live.peek()?.uploads?.restart();
    this.store(this.emptyValue(), 'patch');
    this.tainted = true;
    this.derived()?.wrote('none');
  }

  private commit(value: unknown, by: Write['by'], unreadable: Fault | undefined): void {
    const differs = !deepEqual(value, this.beforeRules()) || !!unreadable;
    // Cases of a variant that share a key share its value.
    const twins = this.isRow ? NONE : (this.scope?.members?.get(this.key) ?? NONE);
    for (const field of twins.length > 1
      ? (twins.filter((twin) => twin === this || this.mirrors(twin)) as ValueNode[])
      : [this]) {
      field.store(value, by);
      field.tainted ||= differs;
      field.derived()?.wrote(by);
    }
    this.note({ unreadable });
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
    this.form.write('edit', () => {
      if (this.locked()) return;
      const locale = this.form.locale();
      const parsed = this.kind.parse?.(text, locale) ?? { value: text };
      const value = this.normalize('value' in parsed ? parsed.value : undefined);
      if (this.kind.parse) this.note({ typed: { text, value, locale } });
      this.enter(
        value,
        'value' in parsed
          ? undefined
          : { kind: 'parse', params: { ...parsed.params, part: parsed.reason }, severity: 'error' },
      );
    });
  }

  private enter(value: unknown, unreadable?: Fault): void {
    if (this.locked()) return;
    const { form, plan } = this;
    const fitted = plan.mask && typeof value === 'string' && this.mask() ? applyMask(this.mask(), value) : undefined;
    if (fitted?.fits) value = plan.mask?.storeRaw ? fitted.raw : fitted.masked;

    const { updateOn = 'change', showErrors } = plan.settings;
    if (showErrors === 'idle') {
      this.mark(0, RESTED);
      this.cancelIdle?.();
      this.cancelIdle = form.clock.after(IDLE_MS, () => this.mark(RESTED));
    }
    this.dropHeld();
    if (updateOn === 'change') return this.commit(value, 'edit', unreadable);
    this.note({ held: { value, unreadable } });
    form.edits++;
    if (typeof updateOn === 'string') return;
    const running = {};
    const cancel = form.clock.after(updateOn.debounceMs, () => form.write('edit', () => this.commitHeld()));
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
    if (held) this.commit(held.value, 'edit', held.unreadable);
  }

  override blur(): void {
    this.form.write('edit', () => {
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
