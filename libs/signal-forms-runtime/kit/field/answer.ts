import type { Field } from 'signal-forms-runtime/lean';

const CHOICE = /^(select|autocomplete|radio|multi-checkbox|chips)$/;

/** Commas, also the Arabic and the East Asian ones, and the end of a line. */
const READS_AS_TWO = /[,،，、\n]/;

/** A field's value as a person reads it, or `''` if it has none. Answers that hold commas get a line each. Reactive. */
export function answerOf(field: Field): string {
  const answers = answersOf(field);
  return answers.join(needLines(answers) ? '\n' : ', ');
}

/** Whether commas between these would not tell where one ends. */
export const needLines = (answers: readonly string[]): boolean =>
  answers.length > 1 && answers.some((answer) => READS_AS_TWO.test(answer));

/** A text for each choice, file or item, or else one for the whole value. */
export function answersOf(field: Field): string[] {
  const { form, type } = field;
  const value = field.shownValue();
  // Meanwhile the field holds its old value, which is not the one that would be saved.
  const status = field.valueStatus();
  if (status !== 'ready') return [form.translate(status === 'pending' ? 'ui.loading' : 'ui.unavailable')];
  if (CHOICE.test(type))
    return field.choices
      .chosen()
      .map(({ label, value: chosen }) =>
        field.choices.retired().some((option) => field.choices.same(option.value, chosen))
          ? `${label} (${form.translate('ui.retired')})`
          : label,
      );
  if (typeof value === 'boolean') return [form.translate(value ? 'ui.yes' : 'ui.no')];
  if (Array.isArray(value)) return value.map(plain);
  const text = field.text();
  const { type: inputType, prefix, suffix } = field.props();
  if (!text) return [];
  return [inputType === 'password' ? '••••••••' : [prefix, text, suffix].filter(Boolean).join(' ')];
}

/** Whether what {@link answerOf} gives is the value itself. */
export const isAnswered = (field: Field): boolean => field.valueStatus() === 'ready' && !!answerOf(field);

/** A file goes by its name, and any other object by what it holds. */
function plain(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(value ?? '');
  return 'name' in value ? String(value.name) : Object.values(value).map(plain).join(' ');
}
