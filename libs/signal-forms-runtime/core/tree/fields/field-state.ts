import { computed, type Signal } from '@angular/core';
import type { FieldPlan, Rule, State, ValidatorPlan } from '../../compile/plan';
import { NONE, joinPath } from '../../data/values';
import { Cell, asSignal } from '../../tasks/cell';
import type { Stamp } from '../../tasks/transactions';
import type { LiveForm } from '../form/live-form';
import { holdsNothing } from '../record/emptiness';
import { holds } from '../rules/evaluate';
import type { LiveRules } from '../rules/live-rules';
import type { Fault } from '../validation/fault';
import type { FieldNode } from './field-node';

/** The state that few fields ever have, kept in one cell. */
export interface Notes {
  /** The validators, once a program has changed them. */
  readonly validators?: readonly ValidatorPlan[];
  /** From `setErrors`. */
  readonly set?: readonly Fault[];
  /** From a submit's action. */
  readonly returned?: readonly Fault[];
  /** Why what was entered is no value. */
  readonly unreadable?: Fault;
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
  readonly held?: { readonly value: unknown; readonly unreadable: Fault | undefined; readonly stamp: Stamp };
  /** On the server: the payload has left its key out, and so does the result. */
  readonly leftOut?: boolean;
  /** On the server: this user never sees it, so it starts no optional container around it. */
  readonly unseen?: boolean;
  readonly expanded?: boolean;
  readonly busy?: boolean;
}

const NO_NOTES: Notes = {};

/** A field's place in the tree, and whether it is hidden, disabled or read-only. */
export abstract class FieldState {
  parent: FieldNode | undefined = undefined;
  scope: FieldNode | undefined = undefined;
  readonly marks = new Cell(0);
  readonly notes = new Cell(NO_NOTES);
  readonly live = new Cell<LiveRules | undefined>(undefined);
  /** Of a row: its index. */
  position: Cell<number> | undefined = undefined;
  /** Replaced when the config changes. What is computed from it has to track `form.revision`, as a memo does. */
  plan!: FieldPlan;
  protected ruleMemos: Map<object, Signal<unknown>> | undefined = undefined;
  private memos: Record<string, Signal<unknown>> | undefined = undefined;

  constructor(readonly form: LiveForm) {}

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

  /** A computed that is made when it is first asked for, so that a field costs only what is used of it. */
  memo<T>(name: string, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    return ((this.memos ??= {})[name] ??= computed(
      () => (this.form.revision.get(), compute()),
      equal && { equal },
    )) as Signal<T>;
  }

  /** A signal for what mostly follows from the plan alone, at a quarter of a memo's memory. `read` is a method. */
  protected direct<T>(name: string, read: (this: this) => T): Signal<T> {
    return ((this.memos ??= {})[name] ??= asSignal(read.bind(this))) as Signal<T>;
  }

  /** The present plan. Reactive. */
  protected planNow(): FieldPlan {
    this.form.revision.get();
    return this.plan;
  }

  /** The same as a memo, for one rule, or another part, of the present plan. */
  memoFor<T>(rule: object, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    const memos = (this.ruleMemos ??= new Map());
    if (!memos.has(rule)) memos.set(rule, computed(compute, equal && { equal }));
    return memos.get(rule);
  }

  hasNotes(): boolean {
    return this.notes.peek() !== NO_NOTES;
  }

  note(changes: Notes): void {
    const notes = this.notes.peek();
    for (const key in changes) {
      if (notes[key as keyof Notes] !== changes[key as keyof Notes]) return this.notes.set({ ...notes, ...changes });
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
    return above?.parent ? joinPath(above.path(), this.key) : this.key;
  }

  /** Whether there is nothing in it, going by the draft. */
  abstract blank(): boolean;

  protected passes(rule: Rule): boolean {
    const field = this as unknown as FieldNode;
    return rule.formula.op === 'value' ? !!rule.formula.value : this.memoFor(rule, () => holds(field, rule))();
  }

  /**
   * Hidden by a rule that is in no ring. Rules read values through this alone, which is what breaks the rings: a rule
   * in a ring hides only an empty field, and that reads as empty anyway.
   */
  concealed(): boolean {
    const { mayHide, hidden } = this.plan;
    if (!mayHide) return false;
    if (!hidden.length) return !!this.parent?.concealed();
    return this.memo(
      'concealed',
      () => !!this.parent?.concealed() || this.plan.hidden.some((rule) => !rule.ring && this.passes(rule)),
    )();
  }

  /** Whether rules read it as empty. */
  masked(): boolean {
    const { mayHide, settings } = this.plan;
    return (
      mayHide && settings.excludeValueIfHidden && this.form.plan.options.hiddenValues !== 'kept' && this.concealed()
    );
  }

  isHidden(): boolean {
    const { mayHide, hidden } = this.plan;
    if (!mayHide) return false;
    return hidden.length || this.form.plan.bridged ? this.hidden() : !!this.parent?.isHidden();
  }

  get hidden(): Signal<boolean> {
    return this.direct('hidden', this.hiddenNow);
  }

  private hiddenNow(): boolean {
    const { mayHide, button } = this.planNow();
    return (mayHide || !!button) && this.hiddenByRules();
  }

  private get hiddenByRules(): Signal<boolean> {
    return this.memo('hiddenByRules', () => {
      const { hidden, button, config } = this.plan;
      // The add button that an array brings along comes and goes with that array.
      const array = button && this.key.endsWith('__add') ? this.scope?.member(config.arrayKey ?? '') : undefined;
      return (
        !!this.parent?.isHidden() ||
        this.concealed() ||
        hidden.some((rule) => rule.ring && this.blank() && this.passes(rule)) ||
        this.bridged('hidden') ||
        !!array?.isHidden()
      );
    });
  }

  /** Whether it is disabled or read-only, by a rule of its own or from above. */
  is(state: Exclude<State, 'hidden'>): boolean {
    const { parent } = this;
    if (!parent && state === 'disabled' && (this.form.disabled.get() || this.form.plan.options.disabled)) return true;
    for (const rule of this.plan[state]) if (this.passes(rule)) return true;
    return this.bridged(state) || (!!parent && parent.passesDown(state)());
  }

  private passesDown(state: Exclude<State, 'hidden'>): Signal<boolean> {
    return this.memo(state === 'disabled' ? 'disablesInside' : 'locksInside', () => this.is(state));
  }

  locked(): boolean {
    return this.is('disabled') || this.is('readonly');
  }

  /** What a schema callback of Angular's Signal Forms, here or above, says about this field. */
  bridged(flag: State | 'required'): boolean {
    if (!this.form.plan.bridged || this.role === 'layout' || this.role === 'button' || this.role === 'display')
      return false;
    const path = this.path();
    const says = (holder: FieldState | undefined): boolean => {
      if (!holder) return false;
      const base = (holder.role === 'layout' ? holder.scope : holder)?.path() ?? '';
      const relative = path.slice(base.length).replace(/^\./, '');
      return (holder.live.get()?.bridged ?? NONE).some((schema) => schema.flag(relative, flag)) || says(holder.parent);
    };
    return says(this);
  }

  /** Whether it is, or stands in, a container that is left out because nothing is in it. */
  vacant(): boolean {
    const { mayVacate, config } = this.plan;
    if (!mayVacate) return false;
    const optional = this.role !== 'value' && (config.whenEmpty ?? 'keep') !== 'keep';
    return (
      (optional && this.memo('vacant', () => holdsNothing(this as unknown as FieldNode))()) || !!this.parent?.vacant()
    );
  }

  /** Whether its rules are switched off. */
  exempt(): boolean {
    const { settings } = this.plan;
    return (
      this.vacant() ||
      (!settings.validateWhenHidden && this.isHidden()) ||
      (!settings.validateWhenDisabled && this.is('disabled')) ||
      (this.form.plan.options.validateWhenReadonly === false && this.is('readonly'))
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

  /** Whether it stands in a case of a variant that is not the active one. */
  inOtherCase(): boolean {
    const { otherCase } = this.plan;
    return (!!otherCase && this.passes(otherCase)) || (this.parent?.role === 'layout' && this.parent.inOtherCase());
  }

  validators(): readonly ValidatorPlan[] {
    return this.notes.get().validators ?? this.plan.validators;
  }
}
