import { deepEqual } from '../../data/values';
import type { Reaction } from '../../tasks/transactions';
import type { ValueNode } from '../fields/value-node';
import { readPaths } from '../rules/evaluate';
import { attempt } from '../rules/reading';
import type { Work } from '../rules/work';

/** Clears a choice that an edit has taken off the list, and picks the first option where the config asks for that. */
export class ChoiceKeeper implements Work {
  /** The inputs of the list under which the value was written, or last found to be right. */
  private accepted: { readonly inputs: unknown } | undefined;
  /** The inputs under which the first option has had its turn. */
  private offered: { readonly inputs: unknown } | undefined;
  private inputs: unknown;
  private doubted = false;
  private readonly reaction: Reaction;

  constructor(private readonly field: ValueNode) {
    const { choices } = field;
    // A new config must not vouch for a choice that was still waiting for its list. No list has these inputs.
    if (field.choiceInDoubt) [this.accepted, this.doubted] = [{ inputs: null }, true];
    this.reaction = field.form.transactions.react(
      field.form.plan.lastRank,
      () => {
        this.inputs = this.listInputs();
        return [field.isHidden(), choices.all(), choices.values().map((value) => choices.includes(value))];
      },
      () => this.step(),
    );
  }

  /** What the list depends on. Searching and paging are no part of it. */
  private listInputs(): unknown {
    const { field } = this;
    const { options, properties } = field.plan;
    const remote = field.live.get()?.remote;
    const filter = options?.filter;
    const paths = filter?.paths.filter(([name]) => name !== 'option');
    return [
      remote?.base(),
      filter && paths && attempt(field, filter, () => readPaths(field, filter, paths)),
      remote ? properties?.has('options') && field.settings().options : field.choices.all().map(({ value }) => value),
    ];
  }

  private step(): void {
    const { field, inputs } = this;
    const { choices } = field;
    const { cause, id } = field.form.transactions;
    field.live.peek()?.remote?.remember();
    if (!this.accepted || field.writtenIn === id || (!this.doubted && (cause === 'load' || cause === 'outside')))
      this.accepted = { inputs };
    this.doubted = !deepEqual(this.accepted.inputs, inputs);
    // A hidden field's inputs may be hidden with it, and showing them again must change nothing.
    if (
      field.isHidden() ||
      field.plan.derivations.length ||
      (field.form.environment.passive && field.origin !== 'default')
    )
      return;

    const values = choices.values();
    const verdicts = this.doubted ? values.map((value) => choices.includes(value)) : [];
    const kept = values.filter((_value, index) => verdicts[index] !== false);
    if (kept.length < values.length) field.chooseByOptions(choices.isMultiple() ? kept : field.emptyValue());
    if (!verdicts.includes(undefined)) [this.accepted, this.doubted] = [{ inputs }, false];

    const first =
      field.plan.options?.config.autoSelectFirst &&
      !choices.searchText() &&
      choices.all().find(({ disabled }) => !disabled);
    if (
      !first ||
      field.live.peek()?.remote?.status() === 'loading' ||
      (this.offered && deepEqual(this.offered.inputs, inputs) && kept.length === values.length)
    )
      return;
    this.offered = { inputs };
    if (!kept.length) field.chooseByOptions(choices.isMultiple() ? [first.value] : first.value);
  }

  restart(): void {
    this.accepted = this.offered = undefined;
    this.reaction.again();
  }

  stop(): void {
    this.field.choiceInDoubt = this.doubted;
    this.reaction.stop();
  }
}
