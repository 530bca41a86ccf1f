import { computed, Directive } from '@angular/core';
import type { Option } from 'signal-forms-runtime/lean';
import { FieldView } from './field-view';
import { optionsFailed, retiredOf } from './messages';
import { reportBlur } from './report-blur';

/** Options under their group's name. Those of no group come under `''`. */
export interface OptionGroup {
  readonly name: string;
  readonly options: readonly Option[];
}

/** Gathers options by group, in the order in which the groups first appear. */
export function groupOptions(options: readonly Option[]): OptionGroup[] {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    const name = option.group ?? '';
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(option);
  }
  return [...groups].map(([name, members]) => ({ name, options: members }));
}

/** A field whose value is one of its options, or a list of them. */
@Directive()
export abstract class ChoiceView extends FieldView {
  protected readonly groups = computed(() => groupOptions(this.field().options()));

  /** For a control that has all its options in view: with them, what is chosen and is not among them. */
  protected readonly groupsInView = computed(() => {
    const { options, choices } = this.field();
    const strays = this.chosen().filter(({ value }) => !options().some((option) => choices.same(option.value, value)));
    return strays.length && choices.status() !== 'loading' ? groupOptions([...options(), ...strays]) : this.groups();
  });

  /** An option for each chosen value, also for one that the list lacks. */
  protected readonly chosen = computed(() => this.field().choices.chosen());
  protected readonly values = computed(() => this.chosen().map((option) => option.value));

  constructor() {
    super();
    reportBlur(this.field);
  }

  protected multiple(): boolean {
    return this.field().multiple();
  }

  protected isChosen(option: Option): boolean {
    return this.values().some((value) => this.field().choices.same(value, option.value));
  }

  /** Adds an option to a multiple choice, or takes it out. */
  protected toggle(option: Option): void {
    const field = this.field();
    const others = this.values().filter((value) => !field.choices.same(value, option.value));
    field.edit(this.isChosen(option) ? others : [...others, option.value]);
  }

  protected choose(option: Option | undefined): void {
    this.field().edit(option ? option.value : null);
  }

  /** Why there is nothing to choose from, or `''`. */
  protected status(): string {
    const { choices, options, config } = this.field();
    if (choices.status() === 'loading') return this.ui('loading');
    if (choices.status() === 'failed') return this.ui('loadFailed');
    if (options().length) return '';
    return this.ui(choices.status() === 'idle' && config().optionsFrom?.search ? 'typeToSearch' : 'noOptions');
  }

  protected override noted(): boolean {
    return super.noted() || optionsFailed(this.field()) || retiredOf(this.field()).length > 0;
  }
}
