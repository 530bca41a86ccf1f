import type { Signal } from '@angular/core';
import type { Form } from '../../config/form';
import { NONE, joinPath } from '../../data/values';
import type { FieldPlan, Rule, State, ValidatorPlan } from '../compile/plan';
import { Cell } from '../signals/cell';
import { asSignal, memo } from '../signals/graph';
import type { Stamp } from '../signals/transactions';
import { holds } from './evaluate';
import type { FieldNode } from './field-node';
import type { LiveRules, Work } from './ports';
import type { RawError } from './raw-error';
import type { Tree } from './tree';

/** The state that few fields ever have, kept in one cell. @shownAs nothing */
export interface Notes {
  /** The validators, once a program has changed them. */
  readonly validators?: readonly ValidatorPlan[];
  /** From `setErrors`. */
  readonly set?: readonly RawError[];
  /** From a submit's action. */
  readonly returned?: readonly RawError[];
  /** Why what was entered is no value. */
  readonly unreadable?: RawError;
  /** Of a group or an array: a loaded value that is not of its shape. It stands until the user replaces it. */
  readonly misfit?: unknown;
  /** The text that `value` was read from. With `shown`, the box goes on showing that in place of a saved value. */
  readonly typed?: {
    readonly text: string;
    readonly value: unknown;
    readonly locale: string;
    readonly shown?: unknown;
  };
  /** An edit that `updateOn` holds back. */
  readonly held?: { readonly value: unknown; readonly unreadable: RawError | undefined; readonly stamp: Stamp };
  readonly expanded?: boolean;
  /** A feature has given it work that its plan has not. */
  readonly hasWork?: boolean;
}

const NO_NOTES: Notes = {};

const hidesOutsideRings = (field: FieldState): boolean =>
  !!field.parent?.hiddenOutsideRings() || field.plan.hidden.some((rule) => !rule.ring && field.passes(rule));

const hidesByRules = (field: FieldState): boolean =>
  !!field.parent?.isHidden() ||
  field.hiddenOutsideRings() ||
  field.plan.hidden.some((rule) => rule.ring && field.blank() && field.passes(rule)) ||
  field.bridged('hidden');

/** A field's place in the tree, and whether it is hidden, disabled or read-only. @shownAs Field */
export abstract class FieldState {
  parent: FieldNode | undefined = undefined;
  scope: FieldNode | undefined = undefined;
  readonly marks = new Cell(0);
  readonly notes = new Cell(NO_NOTES);
  readonly live = new Cell<LiveRules | undefined>(undefined);
  /** Of a row: its index. */
  declare position?: Cell<number>;
  /** Replaced when the config changes. What is computed from it has to track `form.revision`, as a memo does. */
  plan!: FieldPlan;
  declare protected ruleMemos?: Map<object, Signal<unknown>>;
  private memos: Record<string, Signal<unknown>> | undefined = undefined;

  constructor(readonly tree: Tree) {}

  get form(): Form {
    return this.tree.form;
  }

  get role(): FieldPlan['role'] {
    return this.plan.role;
  }
  get isRow(): boolean {
    return this.plan.isRow;
  }
  get type(): string {
    return this.planNow().type;
  }
  get key(): string {
    return this.isRow ? '' : this.plan.key;
  }

  /**
   * A computed that is made when it is first asked for, so that a field costs only what is used of it. Where that is
   * often, `compute` should be no closure.
   */
  memo<T>(name: string, compute: (field: FieldNode) => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    return ((this.memos ??= {})[name] ??= memo(compute, equal, this as unknown as FieldNode)) as Signal<T>;
  }

  /** A signal for what mostly follows from the plan alone, at a quarter of a memo's memory. `read` is a method. */
  protected direct<T>(name: string, read: (this: this) => T): Signal<T> {
    return ((this.memos ??= {})[name] ??= asSignal(read.bind(this))) as Signal<T>;
  }

  /** The present plan. Reactive. */
  protected planNow(): FieldPlan {
    this.tree.revision.get();
    return this.plan;
  }

  /** The same as a memo, for one rule, or another part, of the present plan. */
  memoFor<T>(rule: object, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    const memos = (this.ruleMemos ??= new Map());
    if (!memos.has(rule)) memos.set(rule, memo(compute, equal));
    return memos.get(rule);
  }

  hasNotes(): boolean {
    return this.notes.peek() !== NO_NOTES;
  }

  note(changes: Notes): void {
    const notes = this.notes.peek();
    for (const key in changes) {
      if (notes[key as keyof Notes] !== changes[key as keyof Notes])
        return this.notes.set(Object.assign({}, notes, changes));
    }
  }

  mark(set: number, clear = 0): void {
    this.marks.set((this.marks.peek() & ~clear) | set);
  }

  contains(other: FieldState | undefined): boolean {
    while (other && other !== this) other = other.parent;
    return !!other;
  }

  /** The row that this is, or stands in. */
  row(): FieldState | undefined {
    return this.isRow ? this : this.parent?.row();
  }

  index(): number | undefined {
    return this.position?.get();
  }

  get path(): Signal<string> {
    return this.memo('path', () => this.pathNow());
  }

  /** `path`, with no computed of its own. */
  pathNow(): string {
    if (this.isRow) return joinPath(this.parent?.path() ?? '', String(this.index()));
    // The remove button of a primitive row has no group around it.
    const above = this.parent?.role === 'value' ? this.parent : this.scope;
    return joinPath(above?.parent ? above.path() : '', this.key);
  }

  /** Whether there is nothing in it, going by the draft. */
  abstract blank(): boolean;

  passes(rule: Rule): boolean {
    const field = this as unknown as FieldNode;
    return rule.formula.op === 'value' ? !!rule.formula.value : this.memoFor(rule, () => holds(field, rule))();
  }

  /**
   * Hidden by a rule that is in no ring. Rules read values through this alone, which is what breaks the rings: a rule
   * in a ring hides only an empty field, and that reads as empty anyway.
   */
  hiddenOutsideRings(): boolean {
    const { mayHide, hidden } = this.plan;
    if (!mayHide) return false;
    if (!hidden.length) return !!this.parent?.hiddenOutsideRings();
    return this.memo('hiddenOutsideRings', hidesOutsideRings)();
  }

  /** Whether rules read it as empty, because it is hidden. */
  readsAsEmpty(): boolean {
    const { mayHide, settings } = this.plan;
    return (
      mayHide &&
      settings.excludeValueIfHidden &&
      this.tree.plan.options.hiddenValues !== 'kept' &&
      this.hiddenOutsideRings()
    );
  }

  isHidden(): boolean {
    const { mayHide, hidden } = this.plan;
    if (!mayHide) return false;
    if (!hidden.length && !this.tree.plan.bridged) return !!this.parent?.isHidden();
    this.tree.revision.get();
    return this.hiddenByRules();
  }

  get hidden(): Signal<boolean> {
    return this.direct('hidden', this.hiddenNow);
  }

  private hiddenNow(): boolean {
    return this.planNow().mayHide && this.hiddenByRules();
  }

  private hiddenByRules(): boolean {
    const { hidden, parent } = this.plan;
    const isPlain = !parent?.mayHide && !this.isRow && !this.tree.plan.bridged && !hidden.some(({ ring }) => ring);
    return isPlain ? this.hiddenOutsideRings() : this.memo('hiddenByRules', hidesByRules)();
  }

  /** Whether it is disabled or read-only, by a rule of its own or from above. */
  is(state: Exclude<State, 'hidden'>): boolean {
    const { parent } = this;
    if (!parent && state === 'disabled' && (this.tree.disabled.get() || this.tree.plan.options.disabled)) return true;
    for (const rule of state === 'disabled' ? this.plan.disabled : this.plan.readonly)
      if (this.passes(rule)) return true;
    return this.bridged(state) || !!parent?.is(state);
  }

  locked(): boolean {
    return this.is('disabled') || this.is('readonly');
  }

  /** What rules from outside the config, here or above, say about this field. */
  bridged(flag: State | 'required'): boolean {
    return this.tree.plan.bridged && this.tree.use('bridgedFlag')(this as unknown as FieldNode, flag);
  }

  /** Whether it is, or stands in, a container that is left out because nothing is in it. */
  inEmptyOptional(): boolean {
    return (
      !!this.plan.inOptional &&
      (this.tree.use('spelling').isEmptyOptional(this as unknown as FieldNode) || !!this.parent?.inEmptyOptional())
    );
  }

  /** Whether its rules are switched off. */
  skipsValidation(): boolean {
    const { settings } = this.plan;
    return (
      this.inEmptyOptional() ||
      (!settings.validateWhenHidden && this.isHidden()) ||
      (!settings.validateWhenDisabled && this.is('disabled')) ||
      (this.tree.plan.options.validateWhenReadonly === false && this.is('readonly'))
    );
  }

  /** Whether it is left out of `activeValue`. */
  excluded(): boolean {
    const { settings, type } = this.plan;
    if (!this.parent) return false;
    if (settings.transient || (settings.excludeValueIfHidden && this.isHidden())) return true;
    return (
      type !== 'hidden' &&
      ((settings.excludeValueIfDisabled && this.is('disabled')) ||
        (settings.excludeValueIfReadonly && this.is('readonly')))
    );
  }

  /** Its running parts. Reactive. A plain field needs no signal for them. */
  works(): readonly Work[] {
    const notes = this.plan.hasWork ? undefined : this.notes.get();
    return ((!notes || notes.hasWork || notes.validators) && this.live.get()?.works) || NONE;
  }

  validators(): readonly ValidatorPlan[] {
    return this.notes.get().validators ?? this.plan.validators;
  }
}
