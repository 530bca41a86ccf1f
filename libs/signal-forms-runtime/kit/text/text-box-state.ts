import type { Field } from 'signal-forms-runtime/lean';
import { numberProp, textProp } from '../field/props';

// Chromium gives the text of a `type=email` with its domain in punycode, so an address is typed into a text box.
const INPUT_TYPE = /^(password|search|tel|url|color|date|datetime-local|month|time|week)$/;

/** What a text box tells the browser about itself, so that the right keyboard and the right autofill are offered. */
export class TextBoxState {
  constructor(private readonly field: () => Field) {}

  type(): string {
    const type = textProp(this.field(), 'type');
    return INPUT_TYPE.test(type) ? type : 'text';
  }

  inputMode(): string | null {
    const field = this.field();
    if (textProp(field, 'inputmode')) return textProp(field, 'inputmode');
    if (field.type !== 'number') {
      const isDigits = field.config().mask && /^[^Aa*]+$/.test(field.mask());
      return /^(email|search|tel|url)$/.exec(textProp(field, 'type'))?.[0] ?? (isDigits ? 'numeric' : null);
    }
    // The number pads of some phones have no minus.
    if (Number(field.limit('min')) < 0) return 'text';
    return numberProp(field, 'decimals') === 0 ? 'numeric' : 'decimal';
  }

  autocomplete(): string | null {
    const field = this.field();
    const type = textProp(field, 'type');
    if (textProp(field, 'autocomplete')) return textProp(field, 'autocomplete');
    if (type === 'password') return field.hasValidator('passwordStrength') ? 'new-password' : 'current-password';
    return /^(email|tel|url)$/.exec(type)?.[0] ?? null;
  }
}

export const textBoxState = (field: () => Field): TextBoxState => new TextBoxState(field);
