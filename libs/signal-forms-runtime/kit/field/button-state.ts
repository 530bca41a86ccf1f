import type { Field } from 'signal-forms-runtime/lean';
import { isOnlyRead, textProp } from './props';

export type ButtonAppearance = 'filled' | 'tonal' | 'outlined' | 'elevated' | 'text';

type Purpose = NonNullable<Field['purpose']>;

const APPEARANCES: readonly ButtonAppearance[] = ['filled', 'tonal', 'outlined', 'elevated', 'text'];

const USUAL_APPEARANCE: Record<Purpose, ButtonAppearance> = {
  submit: 'filled',
  next: 'filled',
  previous: 'outlined',
  add: 'tonal',
  remove: 'text',
  action: 'outlined',
};

/** Any button: submit, next, previous, those of an array, and one that runs an action. */
export class ButtonState {
  constructor(private readonly field: () => Field) {}

  purpose(): NonNullable<Field['purpose']> {
    return this.field().purpose ?? 'action';
  }

  /** How much it stands out. `defaultProps` may hold an appearance that is meant for the text boxes. */
  appearance(): ButtonAppearance {
    const wanted = textProp(this.field(), 'appearance');
    return APPEARANCES.find((name) => name === wanted) ?? USUAL_APPEARANCE[this.purpose()];
  }

  /** Whether to hide it: a form that is only read has nothing to submit, add or turn. */
  idle(): boolean {
    return isOnlyRead(this.field()) && this.purpose() !== 'action';
  }

  /** For `aria-label`, where its text does not name it. */
  name(): string | null {
    const field = this.field();
    if (field.busy() && field.label()) return field.label();
    return textProp(field, 'ariaLabel') || (field.label() ? null : textProp(field, 'icon') || field.key);
  }

  press(event: Event): void {
    if (!this.field().disabled() && !this.field().busy()) void this.field().press(event);
  }
}

export const buttonState = (field: () => Field): ButtonState => new ButtonState(field);
