import { afterNextRender, computed, inject, Injector } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { optionsFailed, retiredOf } from '../field/messages-state';
import { isLocked, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';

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
export class ChoiceState {
  private readonly injector = inject(Injector);

  readonly groups = computed(() => groupOptions(this.field().options()));

  /** An option for each chosen value, also for one that the list lacks. */
  readonly chosen = computed(() => this.field().choices.chosen());
  readonly values = computed(() => this.chosen().map((option) => option.value));

  /** For a control that has all its options in view: with them, what is chosen and is not among them. */
  readonly groupsInView = computed(() => {
    const { options, choices } = this.field();
    const strays = this.strays(options());
    return strays.length && choices.status() !== 'loading' ? groupOptions([...options(), ...strays]) : this.groups();
  });

  /** The one of `groupsInView` that a single choice holds. */
  readonly checked = computed(() => {
    const { choices, shownValue } = this.field();
    return this.inView().find((option) => choices.same(option.value, shownValue()));
  });

  /** `left` gives the field, unless it is not to count as left yet. */
  constructor(
    private readonly field: () => Field,
    left: () => Field | undefined = field,
  ) {
    reportBlur(left);
  }

  /** What is chosen and is not among these options. */
  strays(options: readonly Option[]): Option[] {
    const { choices } = this.field();
    return this.chosen().filter(({ value }) => !options.some((option) => choices.same(option.value, value)));
  }

  isChosen(option: Option): boolean {
    return this.values().some((value) => this.field().choices.same(value, option.value));
  }

  /** Makes a single choice, or takes it back. */
  choose(option: Option | undefined): void {
    this.field().edit(option ? option.value : null);
  }

  /** Adds an option to a multiple choice, or takes it out. */
  toggle(option: Option): void {
    const field = this.field();
    const others = this.values().filter((value) => !field.choices.same(value, option.value));
    this.chooseAll(this.isChosen(option) ? others : [...others, option.value]);
  }

  /** Replaces a multiple choice. An `exclusive` option that joins it puts the others out, and any other puts that out. */
  chooseAll(values: readonly unknown[]): void {
    const field = this.field();
    const isAlone = (value: unknown) =>
      field.options().some((option) => option.exclusive && field.choices.same(option.value, value));
    const added = values.filter((value) => !this.isChosen({ value } as Option));
    field.edit(
      added.some(isAlone) ? added : field.choices.arrange(values.filter((value) => !added.length || !isAlone(value))),
    );
  }

  /** `toggle`, for the box of one of `groupsInView`. */
  tick(option: Option, box: { checked: boolean }): void {
    const index = this.inView().indexOf(option);
    this.toggle(option);
    // No binding fires if the old value is back by the next render, or the next retired choice has moved up.
    const show = (): Option | undefined => {
      const option = this.inView().at(index);
      box.checked = !!option && this.isChosen(option);
      return option;
    };
    const now = show();
    afterNextRender(show, { injector: this.injector });
    // Its box goes or is disabled, and would take the focus with it.
    if (!now || now.disabled) this.field().focus();
  }

  /** Whether to offer `clear`. */
  clearable(): boolean {
    return (
      !!this.field().props()['clearable'] &&
      this.values().length > 0 &&
      this.field().shownValue() !== null &&
      !isLocked(this.field())
    );
  }

  /** Takes every choice back. The button for that goes, so the focus moves to the control. */
  clear(): void {
    const field = this.field();
    field.edit(field.multiple() ? [] : null);
    field.focus();
  }

  /** Why there is nothing to choose from, or `''`. */
  status(): string {
    const field = this.field();
    const status = field.choices.status();
    if (status === 'loading') return ui(field, 'loading');
    if (status === 'failed') return ui(field, 'loadFailed');
    if (field.options().length) return '';
    return ui(field, status === 'idle' && field.config().optionsFrom?.search ? 'typeToSearch' : 'noOptions');
  }

  /** Whether `messagesState` has something to say about the options. */
  noted(): boolean {
    return optionsFailed(this.field()) || retiredOf(this.field()).length > 0;
  }

  /** The options of `groupsInView`, in the order of their controls. */
  inView(): Option[] {
    return this.groupsInView().flatMap(({ options }) => options);
  }
}

/** Call it in an injection context. */
export const choiceState = (field: () => Field): ChoiceState => new ChoiceState(field);
