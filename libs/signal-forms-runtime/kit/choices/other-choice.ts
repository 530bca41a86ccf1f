import { ChangeDetectionStrategy, Component, computed, input, signal, untracked } from '@angular/core';
import { SfOutlet, type Field, type Option } from 'signal-forms-runtime/lean';
import { partOf, withMembers } from '../field/part-of';
import { ui } from '../field/props';
import { reportBlur } from '../field/report-blur';

/** The value of the option "Other", which never reaches the field. */
const OTHER = /* @__PURE__ */ Symbol();
/** What the field holds while "Other" is chosen and nothing is typed. */
const BLANK = ' ';

/** A field with `other`, as two: its choices with one more option, and the text box of that one. */
class OtherChoice {
  /** What is in the text box while that spells an option, and whether the field has the option only for that reason. */
  private readonly spelled = signal<{ readonly text: string; readonly isAdded: boolean } | undefined>(undefined);
  private readonly values = computed((): readonly unknown[] => this.field.choices.chosen().map(({ value }) => value));

  /** The text box's part of the value. */
  readonly typed = computed(() => {
    const { choices } = this.field;
    const text = this.spelled()?.text;
    if (text !== undefined && this.values().includes(text)) return text;
    const isFree = (option: Option): boolean =>
      option.item === undefined && !choices.retired().some(({ value }) => value === option.value);
    const value = choices.status() === 'ready' ? choices.chosen().findLast(isFree)?.value : undefined;
    return typeof value === 'string' ? value : undefined;
  });

  private readonly picked = computed(() =>
    this.values().filter((value) => value !== this.typed() || this.spelled()?.isAdded === false),
  );
  private readonly option = computed((): Option => {
    const { field } = this;
    return { value: OTHER, label: field.resolveText(field.config().other?.label) || ui(field, 'other'), item: OTHER };
  });

  /** Whether the errors are about the text, and not about what is chosen. */
  readonly blamesText = computed(
    () =>
      this.typed() !== undefined &&
      !this.field.shownErrors().some(({ kind, params }) => kind === 'exclusive' || params['part'] === 'items'),
  );

  readonly choice: Field;
  readonly text: Field;

  constructor(private readonly field: Field) {
    const chosen = computed(() => [
      ...field.choices.chosen().filter(({ value }) => this.picked().includes(value)),
      ...(this.typed() === undefined ? [] : [this.option()]),
    ]);
    const errorsIf = (isText: boolean) => computed(() => (this.blamesText() === isText ? field.shownErrors() : []));
    this.choice = partOf(field, 'choice', () => ({}), {
      options: computed(() => withOther(field.options(), this.option())),
      choices: withMembers(field.choices, {
        chosen,
        // Only the whole knows where the text of "Other" stands.
        arrange: (values) => [...values],
        same: (a, b) => (a === OTHER || b === OTHER ? a === b : field.choices.same(a, b)),
      }),
      shownValue: computed(() =>
        field.multiple() ? chosen().map(({ value }) => value) : (chosen().at(-1)?.value ?? null),
      ),
      shownErrors: errorsIf(false),
      edit: (value) => this.choose(field.multiple() ? (value as unknown[]) : value === null ? [] : [value]),
    });
    const text = computed(() => (this.typed() === BLANK ? '' : (this.typed() ?? '')));
    this.text = partOf(
      field,
      'text',
      () => ({ labelHtml: undefined, options: undefined, optionsFrom: undefined, addons: undefined }),
      {
        type: 'input',
        label: computed(() => ui(field, 'otherAnswer')),
        placeholder: computed(() => field.resolveText(field.config().other?.placeholder)),
        props: computed(() => ({ appearance: field.props()['appearance'] })),
        required: computed(() => true),
        text,
        shownValue: text,
        shownErrors: errorsIf(true),
        editText: (typed) => this.type(typed || BLANK),
        blur: () => this.spelled.set(undefined),
      },
    );
  }

  private choose(values: readonly unknown[]): void {
    const text = (!this.spelled() && this.typed()) || BLANK;
    this.spelled.set(undefined);
    this.write(values.map((value) => (value === OTHER ? text : value)));
  }

  /** "Red" on the way to "Reddish" is an option, and must not close the box. */
  private type(text: string): void {
    const picked = this.picked();
    const isAdded = !picked.includes(text);
    const isOption = this.field.options().some(({ value }) => value === text);
    this.spelled.set(isOption ? { text, isAdded } : undefined);
    this.write(isAdded ? [...picked, text] : picked);
  }

  private write(values: readonly unknown[]): void {
    this.field.edit(this.field.multiple() ? this.field.choices.arrange(values) : (values.at(-1) ?? null));
  }
}

/** "Other" goes last, but before "None of these". */
function withOther(options: readonly Option[], other: Option): Option[] {
  return options.toSpliced(options.findLastIndex(({ exclusive }) => !exclusive) + 1, 0, other);
}

/** Draws a choice that has `other` with the types that the application has: its own, and `input`. Register it as `other-choice`. */
@Component({
  selector: 'sf-other-choice',
  imports: [SfOutlet],
  template: `
    @let state = parts();
    <!-- The field's id is on the part that the focus should come to. -->
    <div [attr.id]="state.blamesText() ? null : field().id"><ng-container [sfOutlet]="state.choice" /></div>
    @if (state.typed() !== undefined) {
      <div [attr.id]="state.blamesText() ? field().id : null"><ng-container [sfOutlet]="state.text" /></div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfOtherChoice {
  readonly field = input.required<Field>();
  protected readonly parts = computed(() => {
    const field = this.field();
    return untracked(() => new OtherChoice(field));
  });

  constructor() {
    reportBlur(this.field);
  }
}
