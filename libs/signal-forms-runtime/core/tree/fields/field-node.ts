import type { Signal } from '@angular/core';
import type { Field, FieldError, Option, Upload } from '../../api/field';
import type { FieldPlan, ValidatorPlan } from '../../compile/plan';
import type { Values } from '../../config/context';
import type { FieldConfig } from '../../config/field-config';
import type { ActionRef, Validator, Validators } from '../../config/rules';
import type { Text } from '../../config/text';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual, own, sameItems } from '../../data/values';
import type { Stamp } from '../../tasks/transactions';
import { ChoiceList } from '../choices/choice-list';
import { resetField } from '../record/baseline';
import { isChanged } from '../record/changes';
import { keepsRecord } from '../record/stored-record';
import { submitted } from '../record/submitted';
import { evaluate } from '../rules/evaluate';
import { startRules } from '../rules/live-rules';
import { resolveText } from '../rules/texts';
import { verdictSeen } from '../rules/verdict-seen';
import { addValidators, carryAddedValidators, removeValidators, setValidators } from '../validation/added-validators';
import { applies, limitOf } from '../validation/checks';
import { engineFault, faultsFrom, sameFaults, toError, type Fault } from '../validation/fault';
import { faultsOf } from '../validation/field-faults';
import { SHOWN, shownErrorsOf } from '../validation/shown-errors';
import { buttonDisabled, buttonLabel, press, runAction } from './buttons';
import { FieldState } from './field-state';
import { CHECKED, DIRTY, INVALID, MARKS, OPENED, PENDING, RESTED, STATUS, TOUCHED, gather } from './status';

const FORGOTTEN = { set: undefined, returned: undefined, unreadable: undefined, typed: undefined, misfit: undefined };
const MISFIT = /* @__PURE__ */ engineFault('type');
const NO_PROPS: Readonly<Values> = {};
const TEXT_PROPS = ['hint', 'prefix', 'suffix', 'title'];

/** How a value is written. With `whole`, keys that it lacks go back to their defaults. */
export interface Write {
  readonly by: 'edit' | 'patch';
  readonly whole?: boolean;
}

/**
 * One entry of a config, live. This class is a layout, a text or a button; those with a value extend it.
 * Its public signals are made when they are first asked for.
 */
export class FieldNode extends FieldState implements Field {
  private readonly serial = this.form.nextId++;
  /** Of a group: its values by key. */
  members: Map<string, FieldNode[]> | undefined = undefined;
  /** Whether it was part of `activeValue` when the baseline was taken. */
  baseActive = true;
  /** Whether the baseline's value came from a record or a person, and not from the config. */
  baseEntered = false;
  /** What the stored record has in its place, spelled as it is there. */
  record: unknown = undefined;
  /** The last save left it out, so the server has not got the baseline's value. */
  unsent = false;
  /** Of fields that share a key: it was in the case that the baseline picks. */
  declare inBaseCase?: boolean;
  /** Of a group or an array: the baseline's value, if that is not of its shape. */
  declare baseMisfit?: unknown;
  /** Of a row that was added: what the tabs that share a draft know it by. */
  declare draftId?: string;
  /** What its async conditions said when they were stopped, by their places in the config. */
  declare lastAnswers?: Map<string, boolean>;
  declare private unfinished?: Stamp;
  alive = false;
  inside: readonly FieldNode[] = NONE;
  private choiceList: ChoiceList | undefined = undefined;

  get id(): string {
    return `${this.form.id}-${this.serial}`;
  }

  /** Takes on a plan, new or in place of an earlier one, and starts its rules. */
  adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const before = this.plan as FieldPlan | undefined;
    this.plan = plan;
    if (before && before !== plan) carryAddedValidators(this, before.validators);
    this.parent = parent;
    this.scope = parent?.role === 'group' ? parent : parent?.scope;
    this.ruleMemos = undefined;
    this.alive = true;
    this.form.count(this, 1);
    this.live.set(this.form.transactions.onBehalfOf(this.unfinished, () => startRules(this)));
    if (this.unfinished) this.unfinished = undefined;
  }

  /** Ends all its work and that of the fields inside it. Its state stays, for when it comes back. */
  stop(): void {
    if (!this.alive) return;
    this.alive = false;
    this.form.count(this, -1);
    for (const work of this.live.peek()?.works ?? NONE) {
      this.unfinished ??= work.unfinished?.();
      work.stop();
    }
    this.live.set(undefined);
    for (const child of this.childFields()) child.stop();
  }

  childFields(): readonly FieldNode[] {
    this.form.revision.get();
    return this.inside;
  }

  hasChildren(): boolean {
    return this.role === 'group' || this.role === 'array' || this.role === 'layout';
  }

  /** Visits it and all inside it, in field order. */
  walk(visit: (field: FieldNode) => void): void {
    visit(this);
    for (const child of this.childFields()) child.walk(visit);
  }

  /** The fields that make up its value: through layouts, and of those that share a key the active one. */
  valueFields(): readonly FieldNode[] {
    return this.childFields().flatMap((child) =>
      child.role === 'layout' ? child.valueFields() : child.scope?.member(child.key) === child ? [child] : NONE,
    );
  }

  memberKeys(): readonly string[] {
    return this.valueFields().map((field) => field.key);
  }

  /** The field under a key of a path. */
  member(key: string): FieldNode | undefined {
    return this.role === 'layout' ? this.scope?.member(key) : undefined;
  }

  /** The field under a key of `activeValue`. */
  memberInValue(key: string): FieldNode | undefined {
    return this.member(key);
  }

  /** Builds its value from those of the fields inside it. */
  assemble(valueOf: (field: FieldNode) => unknown, includes?: (field: FieldNode) => boolean): unknown {
    if (this.role !== 'layout') return undefined;
    const fields = this.valueFields().filter((field) => !includes || includes(field));
    return Object.fromEntries(fields.map((field) => [field.key, valueOf(field)]));
  }

  draft(): unknown {
    return this.value();
  }

  /** What was last written, which for a derived field is not always its value. */
  written(): unknown {
    return this.draft();
  }

  /** Its value as rules see it, as plain data. */
  seen(): unknown {
    return this.memo('seen', () => this.assemble((field) => field.seen()))();
  }

  /** The same as a lazy view. */
  view(): unknown {
    return this.seen();
  }

  /** A group's view, with the names of the groups around it behind its own. */
  outwardView(): Values {
    return this.view() as Values;
  }

  isActive(): boolean {
    return !this.excluded() || (this.plan.keepsSome && this.valueFields().some((field) => field.isActive()));
  }

  activeValue(): unknown {
    return this.memo(
      'active',
      () =>
        this.notes.get().misfit ??
        this.assemble(
          (field) => field.activeValue(),
          (field) => field.isActive(),
        ),
    )();
  }

  /** Its part of what a submit hands to the schema or the action. */
  submitted(): unknown {
    return submitted(this);
  }

  /** Whether it is submitted as the record has it while nobody changes it. */
  keepsRecord(): boolean {
    return keepsRecord(this);
  }

  blank(): boolean {
    return this.hasChildren() && this.valueFields().every((field) => field.type === 'hidden' || field.blank());
  }

  /** Whether an answer that its value depends on is still to come. */
  awaiting(): boolean {
    return false;
  }

  /** Replaces its value and its baseline. `undefined` is a missing key, and what is not `given` is the config's. */
  load(_value: unknown, _given?: boolean): void {
    this.forget();
  }

  /** Keeps a loaded value that a container cannot hold. Nothing is no misfit. */
  protected loadMisfit(value: unknown): void {
    const misfit = value === '' || !this.parent ? undefined : (value ?? undefined);
    if (misfit !== this.baseMisfit) this.baseMisfit = misfit;
    this.note({ misfit });
  }

  /** Drops all that a person or a program has left on it besides its value. */
  forget(): void {
    this.marks.set(0);
    if (this.hasNotes()) this.note(FORGOTTEN);
    for (const work of this.live.peek()?.works ?? NONE) work.restart?.();
  }

  assign(value: unknown, write: Write): void {
    for (const field of this.valueFields()) {
      const part = own(value, field.key);
      if (part !== undefined || write.whole) field.assign(part, write);
    }
  }

  empty(): void {
    this.note({ misfit: undefined });
    for (const child of this.childFields()) child.empty();
  }

  /** Notes a change of the value: errors that were given to it, or to a container around it, are out of date. */
  changedBy(by: Write['by']): void {
    const { form } = this;
    if (by === 'edit') this.mark(DIRTY, this.plan.settings.showErrors === 'idle' ? CHECKED | OPENED : OPENED);
    for (let field: FieldNode | undefined = this as FieldNode; field; field = field.parent) {
      const { set, returned, misfit } = field.notes.peek();
      if (set || misfit !== undefined || (returned && field.parent))
        field.note({ set: undefined, misfit: undefined, returned: field.parent ? undefined : returned });
    }
    form.edited();
    form.events.emit('change', this, { byUser: by === 'edit' });
  }

  unreadable(): Fault | undefined {
    const { unreadable, misfit } = this.notes.get();
    // One that the user could not clear is submitted as it came.
    return misfit === undefined || this.locked() ? unreadable : MISFIT;
  }

  get faults(): Signal<readonly Fault[]> {
    return this.memo('faults', () => faultsOf(this), sameFaults);
  }

  /** Its faults with their messages. */
  get reports(): Signal<readonly FieldError[]> {
    return this.memo(
      'reports',
      () => (this.faults().length ? this.faults().map((fault) => toError(this, fault)) : NONE),
      deepEqual,
    );
  }

  verdictSeen(flag: 'valid' | 'invalid' | 'pending'): boolean {
    return verdictSeen(this, flag);
  }

  status(): number {
    return gather(this, STATUS);
  }

  get children(): Signal<readonly FieldNode[]> {
    return this.memo('children', () => this.childFields(), sameItems);
  }
  get config(): Signal<FieldConfig> {
    return this.direct('config', this.settings);
  }
  /** `config`, with no signal of its own. */
  settings(): FieldConfig {
    const { config, properties } = this.planNow();
    return (properties && this.live.get()?.config?.()) ?? config;
  }
  get props(): Signal<Readonly<Values>> {
    return this.direct('props', this.propsNow);
  }
  private propsNow(): Readonly<Values> {
    const { config, properties } = this.planNow();
    if (!properties && !config.props) return NO_PROPS;
    return this.memo(
      'resolvedProps',
      () => {
        const props = { ...this.settings().props };
        for (const key of TEXT_PROPS) if (props[key] !== undefined) props[key] = this.resolveText(props[key] as Text);
        return props;
      },
      deepEqual,
    )();
  }
  get value(): Signal<unknown> {
    return this.memo('value', () =>
      this.role === 'value' ? this.draft() : (this.notes.get().misfit ?? this.assemble((field) => field.draft())),
    );
  }
  get shownValue(): Signal<unknown> {
    return this.memo('shownValue', () => {
      const { held, typed } = this.notes.get();
      const value = this.draft();
      return held ? held.value : typed?.shown !== undefined && deepEqual(typed.value, value) ? typed.shown : value;
    });
  }
  get valueStatus(): Signal<'ready' | 'pending' | 'failed'> {
    return this.memo('valueStatus', () => {
      const { uploads, derived } = this.live.get() ?? {};
      if (this.awaiting() || uploads?.pending()) return 'pending';
      return derived?.failed() || uploads?.faults().length ? 'failed' : 'ready';
    });
  }
  get text(): Signal<string> {
    return this.direct('text', this.textNow);
  }
  private textNow(): string {
    const { kind, mask } = this.planNow();
    return kind?.format || mask ? this.memo('formattedText', () => this.shownText())() : this.shownText();
  }
  protected shownText(): string {
    return '';
  }
  get label(): Signal<string> {
    return this.direct('label', this.shownLabel);
  }
  private shownLabel(): string {
    return this.fixedText('label') ?? this.memo('resolvedLabel', () => this.labelNow())();
  }
  /** `label`, with no signal of its own. */
  labelNow(): string {
    const { label } = this.settings();
    return label === undefined && this.role === 'button' ? buttonLabel(this) : this.resolveText(label);
  }
  get placeholder(): Signal<string> {
    return this.direct('placeholder', this.shownPlaceholder);
  }
  private shownPlaceholder(): string {
    return (
      this.fixedText('placeholder') ??
      this.memo('resolvedPlaceholder', () => this.resolveText(this.settings().placeholder))()
    );
  }
  /** A text that only a new config can change. */
  private fixedText(key: 'label' | 'placeholder'): string | undefined {
    const { config, properties, role } = this.planNow();
    const text = config[key] ?? '';
    return !properties && role !== 'button' && typeof text === 'string' && !text.includes('{{') ? text : undefined;
  }
  get mask(): Signal<string> {
    return this.memo('mask', () => {
      const pattern = this.plan.mask && evaluate(this, this.plan.mask.rule);
      return typeof pattern === 'string' ? pattern : '';
    });
  }
  get choices(): ChoiceList {
    return (this.choiceList ??= new ChoiceList(this));
  }
  get options(): Signal<readonly Option[]> {
    return this.choices.offered;
  }
  get selected(): Signal<unknown> {
    return this.choices.selected;
  }
  get uploads(): Signal<readonly Upload[]> {
    return this.memo('uploads', () => this.live.get()?.uploads?.list.get() ?? NONE);
  }

  get disabled(): Signal<boolean> {
    return this.direct('disabled', this.disabledNow);
  }
  private disabledNow(): boolean {
    if (this.planNow().role !== 'button') return this.is('disabled');
    return this.memo('buttonDisabled', () => this.is('disabled') || buttonDisabled(this))();
  }
  get readonly(): Signal<boolean> {
    return this.direct('readonly', this.readonlyNow);
  }
  private readonlyNow(): boolean {
    this.form.revision.get();
    return this.is('readonly');
  }
  get required(): Signal<boolean> {
    return this.direct('required', this.requiredNow);
  }
  private requiredNow(): boolean {
    const { validators, mayVacate } = this.planNow();
    const isFixed = !mayVacate && !this.form.plan.bridged && this.validators() === validators;
    return isFixed && validators.every(({ when }) => !when.length)
      ? this.isRequired()
      : this.memo('requiredByRules', () => this.isRequired())();
  }
  isRequired(): boolean {
    const asks = (validator: ValidatorPlan): boolean =>
      (validator.name === 'required' || validator.name === 'requiredTrue') &&
      validator.severity === 'error' &&
      applies(this, validator);
    return (!this.vacant() && this.validators().some(asks)) || this.bridged('required');
  }
  get valid(): Signal<boolean> {
    return this.memo('valid', () => !(this.status() & (INVALID | PENDING)));
  }
  get invalid(): Signal<boolean> {
    return this.memo('invalid', () => !!(this.status() & INVALID));
  }
  get pending(): Signal<boolean> {
    return this.memo('pending', () => !!(this.status() & PENDING));
  }
  get dirty(): Signal<boolean> {
    return this.memo('dirty', () => !!(gather(this, MARKS) & DIRTY));
  }
  get touched(): Signal<boolean> {
    return this.memo('touched', () => !!(gather(this, MARKS) & TOUCHED));
  }
  get changed(): Signal<boolean> {
    return this.memo('changed', () => isChanged(this));
  }
  get busy(): Signal<boolean> {
    return this.memo('busy', () => !!this.notes.get().busy || (this.type === 'submit' && this.form.submitting()));
  }
  get expanded(): Signal<boolean> {
    return this.memo('expanded', () => this.notes.get().expanded ?? this.settings().props?.['expanded'] !== false);
  }
  get errors(): Signal<readonly FieldError[]> {
    return this.memo('errors', () => this.reports().filter(({ severity }) => severity === 'error'), deepEqual);
  }
  get warnings(): Signal<readonly FieldError[]> {
    return this.memo('warnings', () => this.reports().filter(({ severity }) => severity === 'warning'), deepEqual);
  }
  get shownErrors(): Signal<readonly FieldError[]> {
    return this.memo('shownErrors', () => shownErrorsOf(this), deepEqual);
  }
  get allShownErrors(): Signal<readonly FieldError[]> {
    return this.memo('allShownErrors', () => gather(this, SHOWN));
  }

  edit(value: unknown): void {
    this.form.write('edit', () => this.locked() || this.assign(plainCopy(value), { by: 'edit', whole: true }));
  }
  editText(text: string): void {
    this.edit(text);
  }
  patch(value: unknown): void {
    this.form.write('patch', () => this.assign(this.form.admit(this, value), { by: 'patch' }));
  }
  reset(): void {
    this.form.write('patch', () => (resetField(this), this.form.edited()));
  }
  blur(): void {
    this.form.write('edit', () => {
      this.mark(TOUCHED | RESTED);
      this.form.events.emit('blur', this);
    });
  }
  focus(): void {
    this.form.write('outside', () => this.form.reveal(this));
  }
  press(event?: unknown): Promise<void> {
    return press(this, event);
  }
  expand(open: boolean): void {
    this.form.write('outside', () => {
      if (this.expanded() === open) return;
      this.note({ expanded: open });
      this.form.events.emit('toggle', this, { value: open, byUser: true });
    });
  }
  addFiles(_files: readonly File[]): void {
    throw new Error(`"${this.path()}" is not a file field.`);
  }
  emit(type: string, event?: unknown): void {
    this.form.write('outside', () => this.form.events.emit(type, this, { event }));
  }
  run(action: ActionRef, event?: unknown): Promise<void> {
    return runAction(this, action, event);
  }
  resolveText(text: Text | undefined, options?: { readonly html?: boolean }): string {
    return text === undefined ? '' : resolveText(this, text, options?.html);
  }
  limit(rule: string): unknown {
    this.form.revision.get();
    return limitOf(this, rule);
  }
  retry(): void {
    this.form.write('edit', () => this.walk((field) => field.live.peek()?.works.forEach((work) => work.retry?.())));
  }
  followDerivation(): void {
    this.form.write('edit', () => {
      this.walk((field) => field.live.peek()?.derived?.follow());
      this.form.edited();
    });
  }
  setErrors(errors: unknown): void {
    const set = faultsFrom(errors).map((fault) => ({ ...fault, urgent: true }));
    this.form.write('outside', () => this.note({ set: set.length ? set : undefined }));
  }
  hasValidator(kind: string): boolean {
    this.form.revision.get();
    return this.validators().some(
      (validator) => validator.kind === kind || validator.name === kind || validator.original === kind,
    );
  }
  addValidators(validators: Validator | Validators): void {
    this.form.write('outside', () => addValidators(this, validators));
  }
  removeValidators(kind: Validator | readonly Validator[]): void {
    this.form.write('outside', () => removeValidators(this, kind));
  }
  setValidators(validators: Validator | Validators | null): void {
    this.form.write('outside', () => setValidators(this, validators));
  }
}
