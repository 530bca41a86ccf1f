import type { Signal } from '@angular/core';
import type { Values } from '../../config/context';
import type { Field, FieldError, Option, Upload } from '../../config/field';
import type { LiveConfig } from '../../config/field-config';
import type { ActionRef, Validator, Validators } from '../../config/rules';
import type { Text } from '../../config/text';
import { isSubscribable } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { deepEqual, isRecord, NONE, own, REST, sameItems } from '../../data/values';
import type { FieldPlan, ValidatorPlan } from '../compile/plan';
import { Memo } from '../signals/graph';
import type { Stamp } from '../signals/transactions';
import { resetField } from './baseline';
import { isChanged } from './changes';
import { applies, limitOf } from './checks';
import { rawErrorsOf } from './field-errors';
import { FieldState } from './field-state';
import type { FieldChoices, LiveRules, Starting } from './ports';
import { engineError, rawErrorsFrom, sameErrors, toError, type RawError } from './raw-error';
import { SHOWN, shownErrorsOf } from './shown-errors';
import { CHECKED, DIRTY, gather, INVALID, MARKS, OPENED, PENDING, RESTED, STATUS, TOUCHED } from './status';

const FORGOTTEN = { set: undefined, returned: undefined, unreadable: undefined, typed: undefined, misfit: undefined };
const MISFIT = /* @__PURE__ */ engineError('type');
const NO_PROPS: Readonly<Values> = {};
const TEXT_PROPS = ['hint', 'prefix', 'suffix', 'title'];

/** How a value is written. With `whole`, keys that it lacks go back to their defaults. */
export interface Write {
  readonly by: 'edit' | 'patch';
  readonly whole?: boolean;
}

/**
 * One entry of a config, live. This class is a layout or a text, and the other roles extend it.
 * Its public signals are made when they are first asked for.
 */
export class FieldNode extends FieldState implements Field {
  private readonly serial = this.tree.nextId++;
  /** Of a group: its values by key. */
  declare members?: Map<string, FieldNode[]>;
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
  declare private unfinished?: Stamp;
  alive = false;
  inside: readonly FieldNode[] = NONE;
  /** The one memo that every field has. */
  private verdict: Memo<readonly RawError[]> | undefined = undefined;
  declare private choiceList?: FieldChoices;

  get id(): string {
    return `${this.tree.id}-${this.serial}`;
  }

  get purpose(): Field['purpose'] {
    return undefined;
  }

  get implied(): boolean {
    return !!this.plan.implied;
  }

  /** Takes on a plan, new or in place of an earlier one, and starts its rules. */
  adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const before = this.plan as FieldPlan | undefined;
    this.plan = plan;
    if (before && before !== plan) this.tree.features.services.carryValidators?.(this, before.validators);
    this.parent = parent;
    this.scope = parent?.role === 'group' ? parent : parent?.scope;
    this.ruleMemos &&= undefined;
    this.alive = true;
    this.tree.count(this, 1);
    this.live.set(plan.hasWork || this.notes.peek().validators ? startRules(this, this.unfinished) : undefined);
    if (this.unfinished) this.unfinished = undefined;
  }

  /** Ends all its work and that of the fields inside it. Its state stays, for when it comes back. */
  stop(): void {
    if (!this.alive) return;
    this.alive = false;
    this.tree.count(this, -1);
    for (const work of this.live.peek()?.works ?? NONE) {
      this.unfinished ??= work.unfinished?.();
      work.stop();
    }
    this.live.set(undefined);
    for (const child of this.childFields()) child.stop();
  }

  childFields(): readonly FieldNode[] {
    this.tree.revision.get();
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

  /** The field under a key of a path. */
  member(key: string): FieldNode | undefined {
    return this.role === 'layout' ? this.scope?.member(key) : undefined;
  }

  /** The field under a key of `activeValue`. */
  memberInValue(key: string): FieldNode | undefined {
    return this.member(key) ?? this.member(REST)?.memberInValue(key);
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

  blank(): boolean {
    return this.hasChildren() && this.valueFields().every((field) => field.type === 'hidden' || field.blank());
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
    const { tree } = this;
    if (by === 'edit') this.mark(DIRTY, this.plan.settings.showErrors === 'idle' ? CHECKED | OPENED : OPENED);
    for (let field: FieldNode | undefined = this as FieldNode; field; field = field.parent) {
      const { set, returned, misfit } = field.notes.peek();
      if (set || misfit !== undefined || (returned && field.parent))
        field.note({ set: undefined, misfit: undefined, returned: field.parent ? undefined : returned });
    }
    tree.edited();
    tree.events.emit('change', this, { byUser: by === 'edit' });
  }

  unreadable(): RawError | undefined {
    const { unreadable, misfit } = this.notes.get();
    // One that the user could not clear is submitted as it came.
    return misfit === undefined || this.locked() ? unreadable : MISFIT;
  }

  /** Reactive. */
  rawErrors(): readonly RawError[] {
    return (this.verdict ??= new Memo(rawErrorsOf, sameErrors, this)).read();
  }

  private judged(summed?: boolean): this {
    this.tree.features.services.guardVerdict?.(this, summed);
    return this;
  }

  /** Its raw errors with their messages. */
  get reports(): Signal<readonly FieldError[]> {
    return this.memo(
      'reports',
      () => (this.rawErrors().length ? this.rawErrors().map((rawError) => toError(this, rawError)) : NONE),
      deepEqual,
    );
  }

  status(): number {
    return gather(this, STATUS);
  }

  get children(): Signal<readonly FieldNode[]> {
    return this.memo('children', () => this.childFields(), sameItems);
  }
  get config(): Signal<LiveConfig> {
    return this.direct('config', this.settings);
  }
  /** `config`, with no signal of its own. */
  settings(): LiveConfig {
    const { config, hasDerivedSettings } = this.planNow();
    return (hasDerivedSettings && this.live.get()?.config?.()) || config;
  }
  get props(): Signal<Readonly<Values>> {
    return this.direct('props', this.propsNow);
  }
  private propsNow(): Readonly<Values> {
    const { config, hasDerivedSettings } = this.planNow();
    if (!hasDerivedSettings && !config.props) return NO_PROPS;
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
      if (derived?.awaiting() || uploads?.pending()) return 'pending';
      return derived?.failed() || uploads?.rawErrors().length ? 'failed' : 'ready';
    });
  }
  get text(): Signal<string> {
    return this.direct('text', this.textNow);
  }
  private textNow(): string {
    const { kind, traits } = this.planNow();
    return kind?.format || traits.layout ? this.memo('formattedText', () => this.shownText())() : this.shownText();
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
    return this.resolveText(this.settings().label);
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
    const { config, hasDerivedSettings, role } = this.planNow();
    const text = config[key] ?? '';
    return !hasDerivedSettings && role !== 'button' && typeof text === 'string' && !text.includes('{{')
      ? text
      : undefined;
  }
  get mask(): Signal<string> {
    return this.memo('mask', () => this.plan.traits.layout?.pattern(this) ?? '');
  }
  get choices(): FieldChoices {
    return (this.choiceList ??= this.tree.use('choices')(this));
  }

  get multiple(): Signal<boolean> {
    return this.memo('multiple', () => this.plan.traits.isMultiple?.(this) ?? this.plan.kind?.name === 'list');
  }
  get options(): Signal<readonly Option[]> {
    // With no feature for them, no field has options.
    return this.tree.features.services.choices ? this.choices.offered : this.memo('options', () => NONE);
  }
  get selected(): Signal<unknown> {
    return this.choices.selected;
  }
  get uploads(): Signal<readonly Upload[]> {
    return this.memo('uploads', () => this.live.get()?.uploads?.list() ?? NONE);
  }

  get disabled(): Signal<boolean> {
    return this.direct('disabled', this.disabledNow);
  }
  private disabledNow(): boolean {
    this.tree.revision.get();
    return this.is('disabled');
  }
  get readonly(): Signal<boolean> {
    return this.direct('readonly', this.readonlyNow);
  }
  private readonlyNow(): boolean {
    this.tree.revision.get();
    return this.is('readonly');
  }
  get required(): Signal<boolean> {
    return this.direct('required', this.requiredNow);
  }
  private requiredNow(): boolean {
    const { validators, inOptional } = this.planNow();
    const isFixed = !inOptional && !this.tree.plan.bridged && this.validators() === validators;
    return isFixed && validators.every(({ when }) => !when.length)
      ? this.isRequired()
      : this.memo('requiredByRules', () => this.isRequired())();
  }
  isRequired(): boolean {
    const asks = (validator: ValidatorPlan): boolean =>
      (validator.name === 'required' || validator.name === 'requiredTrue') &&
      validator.severity === 'error' &&
      applies(this, validator);
    return (!this.inEmptyOptional() && this.validators().some(asks)) || this.bridged('required');
  }
  get valid(): Signal<boolean> {
    return this.judged(true).memo('valid', () => !(this.status() & (INVALID | PENDING)));
  }
  get invalid(): Signal<boolean> {
    return this.judged(true).memo('invalid', () => !!(this.status() & INVALID));
  }
  get pending(): Signal<boolean> {
    return this.judged(true).memo('pending', () => !!(this.status() & PENDING));
  }
  get dirty(): Signal<boolean> {
    return this.memo('dirty', () => !!(gather(this, MARKS) & DIRTY));
  }
  get touched(): Signal<boolean> {
    return this.memo('touched', () => !!(gather(this, MARKS) & TOUCHED));
  }
  get changed(): Signal<boolean> {
    return this.memo('changed', isChanged);
  }
  get busy(): Signal<boolean> {
    return this.memo('busy', () => false);
  }
  get expanded(): Signal<boolean> {
    return this.memo('expanded', () => this.notes.get().expanded ?? this.settings().props?.['expanded'] !== false);
  }
  get errors(): Signal<readonly FieldError[]> {
    return this.judged().memo('errors', () => this.reports().filter(({ severity }) => severity === 'error'), deepEqual);
  }
  get warnings(): Signal<readonly FieldError[]> {
    return this.judged().memo(
      'warnings',
      () => this.reports().filter(({ severity }) => severity === 'warning'),
      deepEqual,
    );
  }
  get shownErrors(): Signal<readonly FieldError[]> {
    return this.judged().memo('shownErrors', shownErrorsOf, deepEqual);
  }
  get allShownErrors(): Signal<readonly FieldError[]> {
    return this.judged(true).memo('allShownErrors', () => gather(this, SHOWN));
  }

  edit(value: unknown): void {
    this.tree.write('edit', () => this.locked() || this.assign(plainCopy(value), { by: 'edit', whole: true }));
  }
  editText(text: string): void {
    this.edit(text);
  }
  patch(value: unknown): void {
    this.tree.write('patch', () => this.assign(this.tree.admit(this, value), { by: 'patch' }));
  }
  reset(): void {
    this.tree.write('patch', () => (resetField(this), this.tree.edited()));
  }
  blur(): void {
    this.tree.write('edit', () => {
      this.mark(TOUCHED | RESTED);
      this.tree.events.emit('blur', this);
    });
  }
  focus(): void {
    this.tree.write('outside', () => reveal(this));
  }
  async press(_event?: unknown): Promise<void> {
    throw new Error(`"${this.path()}" is not a button.`);
  }
  expand(open: boolean): void {
    this.tree.write('outside', () => {
      if (this.expanded() === open) return;
      this.note({ expanded: open });
      this.tree.events.emit('toggle', this, { value: open, byUser: true });
    });
  }
  addFiles(files: readonly File[]): void {
    if (this.role !== 'value') throw new Error(`"${this.path()}" is not a file field.`);
    this.tree.use('addFiles')(this, files);
  }
  emit(type: string, event?: unknown): void {
    this.tree.write('outside', () => this.tree.events.emit(type, this, { event }));
  }
  run(action: ActionRef, event?: unknown): Promise<void> {
    return this.tree.use('runAction')(this, action, event);
  }
  resolveText(text: Text | undefined, options?: { readonly html?: boolean }): string {
    if (text === undefined) return '';
    const template = typeof text === 'number' ? String(text) : this.tree.texts.read(text);
    // Only what the config itself says is a template, never what a signal delivers.
    const isTemplate =
      template.includes('{{') && (typeof text === 'string' || (isRecord(text) && !isSubscribable(text)));
    return isTemplate ? this.tree.use('fillTemplate')(this, template, !!options?.html) : template;
  }
  limit(rule: string): unknown {
    this.tree.revision.get();
    return limitOf(this, rule);
  }
  retry(): void {
    this.tree.write('edit', () => this.walk((field) => field.live.peek()?.works.forEach((work) => work.retry?.())));
  }
  resolve(side: 'mine' | 'theirs'): void {
    this.tree.features.services.resolve?.(this, side);
  }
  followDerivation(): void {
    this.tree.write('edit', () => {
      this.walk((field) => field.live.peek()?.derived?.follow());
      this.tree.edited();
    });
  }
  setErrors(errors: unknown): void {
    const set = rawErrorsFrom(errors).map((rawError) => ({ ...rawError, urgent: true }));
    this.tree.write('outside', () => this.note({ set: set.length ? set : undefined }));
  }
  hasValidator(kind: string): boolean {
    this.tree.revision.get();
    return this.validators().some(
      (validator) => validator.kind === kind || validator.name === kind || validator.original === kind,
    );
  }
  addValidators(validators: Validator | Validators): void {
    this.tree.use('changeValidators')(this, 'add', validators);
  }
  removeValidators(kind: Validator | readonly Validator[]): void {
    this.tree.use('changeValidators')(this, 'remove', kind);
  }
  setValidators(validators: Validator | Validators | null): void {
    this.tree.use('changeValidators')(this, 'set', validators);
  }
}

/** Starts what the features have for a field. */
function startRules(field: FieldNode, unfinished: Stamp | undefined): LiveRules | undefined {
  const { transactions, features } = field.tree;
  const live: Starting = { works: [] };
  transactions.onBehalfOf(unfinished, () => features.starters.forEach((start) => start(field, live)));
  return live.works.length ? live : undefined;
}

/** Opens the page and the containers around a field, and asks for the focus there. */
function reveal(field: FieldNode): void {
  for (let above = field.parent; above; above = above.parent) above.expand(true);
  field.tree.tell('onReveal', field);
  field.tree.focusRequest.set({ field });
}
