import type { Option } from '../../config/field';
import { oncePerPair } from '../../data/once-per-pair';
import { NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { isChange, type Reaction, type Stamp } from '../../kernel/signals/transactions';
import { joinBaseline } from '../../kernel/tree/baseline';
import type { Feature } from '../../kernel/tree/feature';
import { keep, type Work } from '../../kernel/tree/ports';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { attempt } from '../../kernel/tree/reading';
import { keepsRecord } from '../../kernel/tree/record';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../derivations/derived-value';
import { readPaths } from '../rules/read-path';
import { CASCADES_OUTLINE } from './outline';
import { sameList } from './same-list';

/** What a field's options have yet to do to it. It outlasts a config, and goes into a snapshot. */
interface ChoiceMemory {
  /** The change that the choice has yet to be held against. */
  doubt?: Stamp;
  /** The first option has had its turn, or the user has decided. */
  decided?: boolean;
}

declare module '../../kernel/tree/value-node' {
  interface ValueNode {
    choiceMemory?: ChoiceMemory;
  }
}

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    readonly keeper?: ChoiceKeeper;
  }
}

const valuesOf = /* @__PURE__ */ oncePerPair((options: readonly Option[]) => options.map(({ value }) => value));

type Inputs = readonly unknown[] | undefined;

const sameInputs = (a: Inputs, b: Inputs): boolean =>
  !a === !b && (a ?? NONE).every((part, at) => sameList(part, b?.[at]));

/** Clears a choice that an edit has taken off the list, and picks the first option where the config asks for that. */
class ChoiceKeeper implements Work {
  readonly memory: ChoiceMemory;
  /** The inputs of the list under which the value was written, or last found to be right. */
  private accepted: Inputs;
  private inputs: Inputs;
  private before: { readonly inputs: Inputs; readonly locale: string } | undefined;
  /** The last change that moved the list, and the transaction in which it did. */
  private move: { readonly stamp: Stamp; readonly id: number } | undefined;
  /** The user chose after the change that took their choice off the list, so it is theirs to mend. */
  private readonly objects = new Cell(false);
  private readonly reaction: Reaction;

  constructor(private readonly field: ValueNode) {
    const { choices } = field;
    this.memory = field.choiceMemory ??= {};
    this.reaction = field.tree.transactions.react(
      field.tree.plan.lastRank,
      () => {
        this.inputs = this.listInputs();
        const verdicts = choices.values().map((value) => choices.includes(value));
        return [
          field.isHidden(),
          this.isDerived(),
          choices.all(),
          verdicts,
          field.tree.locale(),
          field.live.get()?.remote?.pending(),
        ];
      },
      () => this.step(),
    );
  }

  /** What the list depends on. Searching and paging are no part of it. */
  private listInputs(): Inputs {
    const { field } = this;
    const { listSource, derivesOptions } = field.plan;
    const remote = field.live.get()?.remote;
    const filter = listSource?.filter;
    const paths = filter?.paths.filter(([name]) => name !== 'option');
    return [
      remote?.base(),
      filter && paths && attempt(field, filter, () => readPaths(field, filter, paths)),
      remote ? derivesOptions && field.settings().options : valuesOf(field.choices.all(), NONE),
    ];
  }

  /** The field was written to by a user or a program, who have the last word until its inputs change. */
  written(how: 'edit' | 'patch' | 'empty'): void {
    const byUser = how === 'edit';
    const { move } = this;
    // A choice that was held back was made from the list as it was then.
    const isStale = byUser && move && move.id > this.field.tree.transactions.stamp.asOf;
    this.memory.doubt = isStale ? move.stamp : undefined;
    if (isStale) this.accepted = undefined;
    this.memory.decided ||= byUser;
    this.objects.set(false);
    this.reaction.again();
  }

  private step(): void {
    const { field, inputs, before, memory } = this;
    const { tree } = field;
    const { stamp, id } = tree.transactions;
    const locale = tree.locale();
    field.live.peek()?.remote?.remember();
    this.before = { inputs, locale };
    const moved = !!before && !sameInputs(before.inputs, inputs);
    if (moved && isChange(stamp)) this.move = { stamp, id };
    // What is picked from the new list is a change, whatever makes that list load.
    if (moved && isChange(stamp) && field.plan.listSource?.picksFirst) field.tainted = true;
    if (moved && isChange(stamp) && field.writtenIn !== id) memory.doubt = stamp;
    if (moved && stamp.cause !== 'load' && before.locale === locale && stamp.asOf > field.writtenAsOf)
      memory.decided = false;
    if (memory.doubt && sameInputs(this.accepted, inputs)) memory.doubt = undefined;
    if (!memory.doubt) this.accepted = inputs;
    // A hidden field's inputs may be hidden with it, and showing them again must change nothing.
    if (field.isHidden() || this.isDerived() || (tree.environment.passive && field.origin() !== 'default')) return;
    if ((!memory.doubt || this.cascade(memory.doubt)) && !field.derived()) this.pickFirst();
  }

  /** A choice in a container that is derived only at times follows its list in between. */
  private isDerived(): boolean {
    const derived = this.field.derived();
    return !!derived && (!this.field.plan.onlyShares || !!derived.deriver.outcome().winner);
  }

  /** Takes out what the list lacks. It gives `false` if it has put that off. */
  private cascade(doubt: Stamp): boolean {
    const { field, memory } = this;
    const { choices, tree } = field;
    const values = choices.values();
    const verdicts = values.map((value) => choices.includes(value));
    const kept = values.filter((_value, index) => verdicts[index] !== false);
    const isMine = field.edited() && field.writtenAsOf > doubt.asOf;
    this.objects.set(isMine && kept.length < values.length);
    if (kept.length < values.length) {
      if (isMine) return false;
      // The lists below have to see this as the change that began it, whatever made this one load.
      if (!isChange(tree.transactions.stamp)) {
        tree.transactions.after(() => tree.write(doubt, () => this.reaction.again()));
        return false;
      }
      this.choose(choices.isMultiple() ? kept : field.emptyValue());
      memory.decided = false;
    }
    if (!verdicts.includes(undefined)) [this.accepted, memory.doubt] = [this.inputs, undefined];
    return true;
  }

  /** Changes the value because of the list: a choice is gone, or the first is picked. */
  private choose(value: unknown): void {
    const { field } = this;
    field.store(value, 'options');
    field.derived()?.wrote('none');
    field.tainted ||= field.tree.transactions.stamp.cause !== 'load';
    joinBaseline(field, value);
    field.tree.events.emit('change', field, { byUser: false });
  }

  private pickFirst(): void {
    const { field, memory } = this;
    const { choices } = field;
    if (memory.decided || !field.plan.listSource?.picksFirst || choices.searchText()) return;
    const first = choices.all().find(({ disabled }) => !disabled);
    if (!first || field.live.peek()?.remote?.pending()) return;
    memory.decided = true;
    // Where a record says "none", it stays so if it is to be kept, or if the user could not have chosen either.
    const isStored =
      field.record !== undefined && (keepsRecord(field) || field.locked()) && !isChange(field.tree.transactions.stamp);
    if (!choices.values().length && !isStored) this.choose(choices.isMultiple() ? [first.value] : first.value);
  }

  rawErrors(): readonly RawError[] {
    const { field } = this;
    const isGone = (value: unknown): boolean => field.choices.includes(value) === false;
    return this.objects.get() && !field.skipsValidation() && field.choices.values().some(isGone)
      ? [engineError('option')]
      : NONE;
  }

  /** Goes on where the same field left off in another form. */
  resume(memory: ChoiceMemory): void {
    Object.assign(this.memory, memory);
    this.accepted = this.before = undefined;
    this.objects.set(false);
    this.reaction.again();
  }

  restart(): void {
    this.resume({ doubt: undefined, decided: false });
  }

  stop(): void {
    this.reaction.stop();
  }
}

/** Holds choices against a list that changes. The features that make one change require it. */
export const CASCADES: Feature = {
  outline: CASCADES_OUTLINE,
  startField(field, live) {
    const { role, listSource, derivesOptions } = field.plan;
    if (role === 'value' && (listSource ?? derivesOptions))
      live.keeper = keep(live, new ChoiceKeeper(field as ValueNode));
  },
};
