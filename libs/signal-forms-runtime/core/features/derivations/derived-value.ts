import type { Signal } from '@angular/core';
import { chainTooLong, LIMITS } from '../../data/limits';
import { deepEqual, isEmpty } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import { isChange, type Reaction } from '../../kernel/signals/transactions';
import { joinBaseline } from '../../kernel/tree/baseline';
import { fieldOfPlan } from '../../kernel/tree/evaluate';
import { keepsWrittenApart, type Standing, type Work, type Written } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { DerivationPlan } from './compile';
import { Deriver } from './deriver';
import { depthOf, hasFailed, isAwaited, isTainted, marksOf } from './inputs';

declare module '../../kernel/tree/ports' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Derived extends Pick<DerivedValue, 'deriver' | 'standing' | 'insist'> {}
}

/** A written value that stands in place of the derived one. @shownAs nothing */
interface Pin {
  /** It outlasts changes of its dependencies. */
  readonly sticky: boolean;
  /** What it depends on may not all have arrived. */
  readonly open: boolean;
  /** Only a later write can end it, and no answer to an earlier one. */
  readonly asOf: number;
  /** Another locale may change what the derivation reads, and ends no pin. */
  readonly locale: string;
  /** It is an override only if it turns out to differ from the derived value. */
  readonly ifDifferent?: boolean;
  /** It stands only in place of a formatter's result, and is no override. */
  readonly formatted?: boolean;
  /** Its inputs have changed while its field is hidden, perhaps by being hidden too. They are compared when it is back. */
  readonly asleep?: boolean;
  /** Its field was locked at the last step. */
  readonly barred?: boolean;
  /** A change has locked its field, which is derived again until it is opened. */
  readonly suspended?: boolean;
  /** What the derivation read when the value was written. Taken in the step after the write. */
  readonly inputs?: readonly unknown[];
}

interface State {
  readonly pin?: Pin;
  /** Of a two-way pair: it keeps what was written. After a load both do, until the step picks one. */
  readonly leads?: boolean;
}

/**
 * The value of a field that has derivations. The value is a pure function of what was written and what the
 * derivations say, and so is right on the first read. The step after each write only keeps the memory.
 *
 * @shownAs nothing
 */
export class DerivedValue implements Work {
  readonly value: Signal<unknown>;
  readonly deriver: Deriver;
  readonly writes = new Cell(0);
  private readonly state = new Cell<State>({});
  private readonly reaction: Reaction;
  private waiting: Signal<boolean> | undefined;
  private failing: Signal<boolean> | undefined;
  declare private marks?: Signal<number>;
  /** How many derivations lead here. The compiler cannot count those that go through functions or from row to row. */
  depth = 0;
  private readonly started = new Cell(false);
  private postponed = false;
  /** What was written is kept apart, and is the value again when no derivation applies. */
  private readonly restores: boolean;
  /** The value as of the last step or write, which it stays at while there is no result. */
  last: unknown;
  /** As of the last step, the value was a formatter's result. */
  formats = false;

  constructor(
    private readonly field: ValueNode,
    private readonly derivations: readonly DerivationPlan[],
  ) {
    const { rank } = field.plan;
    this.last = field.written();
    this.restores = derivations.some(({ restores }) => restores);
    this.deriver = new Deriver(field, derivations, () => this.keepsWritten() && !this.state.get().pin?.ifDifferent);
    this.value = memo(() => {
      const written = field.written();
      this.depth = 0;
      this.postponed = false;
      if (this.keepsWritten()) return written;
      const result = this.deriver.result();
      const { trace, winner } = this.deriver.outcome();
      this.depth = depthOf(trace) + 1;
      this.postponed = trace.postponed;
      if (!result) return this.restores && !winner && !this.postponed ? written : this.last;
      // A text that a record has as `null` is no other for being derived as empty.
      return written === null && isEmpty(result.value) && field.kind.name === 'text'
        ? null
        : asDerived(field, result.value);
    }, deepEqual);
    this.reaction = field.tree.transactions.react(
      () => Math.max(rank, this.depth),
      () => {
        const { pin, leads } = this.state.get();
        this.value();
        if (!leads) this.deriver.outcome();
        return pin && !leads && [pin.open && this.awaiting(), field.isHidden(), field.tree.locale(), this.isBarred()];
      },
      () => this.step(),
    );
  }

  /** Whether a user's or a loaded value stands in place of the derived one. */
  overridden(): boolean {
    const { pin, leads } = this.state.get();
    return leads ? this.field.tainted : !!pin && !pin.formatted && this.keepsWritten();
  }

  departs(): boolean | undefined {
    const { field } = this;
    const { winner, result } = (this.overridden() && field.tainted && this.deriver.outcome()) || {};
    return (winner ?? result) && (!result || !deepEqual(asDerived(field, result.value), field.draft()));
  }

  marksOfInputs(): number {
    return (this.marks ??= memo(() => (this.keepsWritten() ? 0 : marksOf(this.deriver.outcome().trace))))();
  }

  standing(): Standing {
    const { pin, leads } = this.state.peek();
    // One side of a pair has to lead, even where both were sent to the server.
    if (leads || (pin?.sticky && this.field.plan.pair && !this.partner()?.state.peek().leads)) return 'leads';
    if (this.restores && !pin && !this.formats) return 'replaced';
    if (this.formats || !pin || pin.formatted) return this.formats ? 'formatted' : 'none';
    if (pin.asleep || pin.suspended) return 'asleep';
    return pin.ifDifferent ? 'load' : pin.sticky || this.field.origin() === 'edit' ? 'edit' : 'patch';
  }

  /** Goes on where the same field left off, under another config or in another form. */
  resume(standing: Standing): void {
    const { field } = this;
    this.last = field.written();
    if (standing === 'asleep') this.state.set({ pin: this.pin({ ...this.pinFor('edit'), open: false, asleep: true }) });
    else if (standing !== 'leads') this.state.set({ pin: this.pinFor(standing) });
    else this.state.set(field.plan.pair ? { leads: true } : { pin: this.pinFor(field.tainted ? 'edit' : 'none') });
  }

  /** Whether the value is the written one, now. */
  keepsWritten(): boolean {
    const { pin, leads } = this.state.get();
    if (leads) return true;
    if (!pin || pin.suspended || (pin.asleep && !pin.inputs)) return false;
    if (pin.sticky) return true;
    const { trace } = this.deriver.outcome();
    // A formatter takes what was written as its input, so an edit does not override it.
    return (
      trace.readSelf === !!pin.formatted &&
      (pin.open ||
        !pin.inputs ||
        (!pin.asleep && pin.locale !== this.field.tree.locale()) ||
        deepEqual(pin.inputs, trace.values))
    );
  }

  /** Whether a derivation that reads this value has to wait. It is then run again when the value is known. */
  postpones(tooDeep: boolean): boolean {
    if (tooDeep && !this.started.peek()) return !this.started.get();
    if (!this.started.peek() || this.postponed) this.value();
    return this.postponed && this.deriver.outcome().trace.postponed;
  }

  /** Whether an answer that the value depends on is still to come. */
  awaiting(): boolean {
    return (this.waiting ??= memo(() => {
      if (this.state.get().leads) return false;
      const { trace } = this.deriver.outcome();
      return this.deriver.pending() || (trace.unresolved && !hasFailed(trace)) || isAwaited(trace);
    }))();
  }

  /** Whether the value is an old one, because something that it depends on has failed. */
  failed(): boolean {
    return (this.failing ??= memo(
      () => !this.keepsWritten() && (this.deriver.failed() || hasFailed(this.deriver.outcome().trace)),
    ))();
  }

  private pin(more?: Partial<Pin>): Pin {
    const { tree } = this.field;
    return { sticky: false, open: true, asOf: tree.transactions.stamp.asOf, locale: tree.locale(), ...more };
  }

  private pinFor(how: Standing): Pin | undefined {
    const { derivations } = this;
    const stops = derivations.some((derivation) => derivation.stopOnUserOverride);
    const sticky = stops && !derivations.some((derivation) => derivation.reEngage);
    const keeps = derivations.some((derivation) => derivation.keepOnLoad);
    if (how === 'edit') return this.pin({ sticky });
    if (how === 'formatted') return this.pin({ open: false, formatted: true });
    if (how === 'load' && stops && !this.field.blank(this.last))
      return this.pin({ sticky, ifDifferent: sticky || !keeps });
    return how === 'patch' || (how === 'load' && keeps) ? this.pin() : undefined;
  }

  /** The field was written to. `none` lets the derivation go on as if nothing had happened. */
  wrote(how: Written): void {
    const { field } = this;
    const { pair } = field.plan;
    // A reset brings back the derived value that has joined the baseline, which is not what the derivation replaced.
    if (how === 'none' && this.restores && field.lacked && !field.tainted && field.origin() === 'default')
      field.remember(field.defaultValue());
    const unchanged = how === 'patch' && deepEqual(this.last, field.written());
    this.last = field.written();
    if (unchanged) return;
    this.writes.set(this.writes.peek() + 1);
    const pin = how === 'patch' && field.locked() ? undefined : this.pinFor(how);
    const partner = pair && this.partner();
    this.state.set({ pin: partner ? undefined : pin, leads: !!pair && (!!partner || how !== 'edit') });
    if (partner && (how === 'edit' || how === 'patch')) partner.state.set({});
  }

  /** The written value stands, whatever the derivations say. */
  insist(): void {
    this.last = this.field.written();
    this.state.set({ pin: this.pin({ sticky: true, open: false }) });
    const partner = this.partner();
    if (partner?.state.peek().leads) partner.state.set({});
  }

  follow(): void {
    this.state.set({});
    this.partner()?.lead();
  }

  private lead(): void {
    this.field.remember(this.last);
    this.state.set({ leads: true });
  }

  private partner(): DerivedValue | undefined {
    return (fieldOfPlan(this.field, this.field.plan.pair) as ValueNode | undefined)?.derived() as
      DerivedValue | undefined;
  }

  private step(): void {
    const { field } = this;
    this.started.set(true);
    if (this.depth > LIMITS.derivationChain) {
      field.tree.reportRule(this.derivations[0].rule.place, chainTooLong());
      this.deriver.cut.set(true);
    }
    const partner = field.plan.pair && this.partner();
    if (partner) this.pickLead(partner);
    else if (this.state.peek().leads) this.state.set({});
    const { pin, leads } = this.state.peek();
    if (pin && !leads) this.review(pin);
    this.last = this.value();
    this.formats = !leads && !pin?.sticky && this.deriver.outcome().trace.readSelf;
    if (leads) return;
    // What a derivation without `restore` has left is what the next one replaces.
    if (this.restores && !pin && !this.formats && this.deriver.outcome().winner?.restores === false)
      field.remember(this.last);
    const { stamp } = field.tree.transactions;
    field.tainted ||= isChange(stamp) || isTainted(this.deriver.outcome().trace);
    if (stamp.cause === 'load' || field.blank(field.baseValue)) joinBaseline(field, this.last);
  }

  /** Whether it is submitted as a locked value, which the server derives again. */
  private isBarred(): boolean {
    const { field } = this;
    return field.locked() && field.isActive() && !field.tree.disabled.get();
  }

  private review(pin: Pin): void {
    const { field } = this;
    const { cause, asOf } = field.tree.transactions.stamp;
    const barred = this.isBarred();
    // An edit that was held back may be committed after the change that locked its field.
    const wasOpen = pin.barred === undefined ? field.origin() === 'edit' : !pin.barred && field.origin() !== 'load';
    const suspended = barred && (pin.suspended || pin.asleep || (wasOpen && cause !== 'outside'));
    const locale = field.tree.locale();
    const inputs = this.deriver.outcome().trace.values;
    const changed = !!pin.inputs && !deepEqual(pin.inputs, inputs);
    const isLater = cause !== 'load' && asOf > pin.asOf && locale === pin.locale && !(pin.open && cause === 'outside');
    // While the field is hidden its inputs may be too, and showing them again must bring the edit back.
    const asleep = !pin.sticky && field.isHidden() && (pin.inputs ? changed && (isLater || !pin.open) : pin.asleep);
    let next: Pin | undefined = {
      ...pin,
      locale,
      asleep,
      barred,
      suspended,
      asOf: locale === pin.locale ? pin.asOf : asOf,
    };
    if (asleep) next = { ...next, open: false, ifDifferent: false };
    else if (changed && (isLater || pin.asleep))
      next = pin.sticky ? { ...next, open: false, ifDifferent: false } : undefined;
    else if (!pin.open || this.awaiting()) next = { ...next, inputs };
    else {
      const result = pin.ifDifferent && this.deriver.result();
      const agrees = result && deepEqual(asDerived(field, result.value), field.written());
      next = agrees ? undefined : { ...next, open: false, ifDifferent: false, inputs };
    }
    if (!deepEqual(next, pin)) this.state.set({ pin: next });
  }

  private pickLead(partner: DerivedValue): void {
    if (!partner.state.peek().leads) return;
    const pin = this.pin({ open: false });
    if (this.state.peek().leads) {
      const [first, second] = this.field.plan.index < partner.field.plan.index ? [this, partner] : [partner, this];
      const filled = [first, second].filter(({ field }) => !field.blank(field.written()));
      const agrees = ({ deriver, field }: DerivedValue): boolean => {
        const { result } = deriver.outcome();
        return !result || deepEqual(asDerived(field, result.value), field.written());
      };
      const keepsBoth = filled.length === 2 && filled.some(agrees);
      (filled[0] === second ? first : second).state.set({ pin: keepsBoth ? pin : undefined });
    } else if (!this.deriver.outcome().winner && partner.deriver.outcome().winner) {
      // Conditions have turned the pair round: only the other side can be derived now.
      const { field } = partner;
      this.lead();
      partner.state.set({ pin: field.writtenIn === field.tree.transactions.id && field.tainted ? pin : undefined });
    }
  }

  stop(): void {
    this.reaction.stop();
    const standing = this.standing();
    this.field.retire(keepsWrittenApart(standing) ? this.field.written() : this.last, standing);
  }
}

/** A derivation's result is kept as it is, except that an empty one is the type's empty value, and a day is a day. */
export function asDerived(field: ValueNode, result: unknown): unknown {
  if (isEmpty(result) || Number.isNaN(result)) return field.emptyValue();
  return field.kind.name.startsWith('date') ? field.normalize(result) : result;
}
