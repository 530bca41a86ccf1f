import { Directive } from '@angular/core';
import { FieldView } from '../parts/field-view';

const INPUT_TYPE = /^(email|password|search|tel|url|color|date|datetime-local|month|time|week)$/;

/** What a text box tells the browser about itself, so that the right keyboard and the right autofill are offered. */
@Directive()
export abstract class TextBoxView extends FieldView {
  protected type(): string {
    const type = this.text('type');
    return INPUT_TYPE.test(type) ? type : 'text';
  }

  protected inputMode(): string | null {
    const field = this.field();
    if (this.text('inputmode')) return this.text('inputmode');
    if (field.type !== 'number') return /^(email|search|tel|url)$/.exec(this.type())?.[0] ?? null;
    // The number pads of some phones have no minus.
    if (Number(field.limit('min')) < 0) return 'text';
    return this.number('decimals') === 0 ? 'numeric' : 'decimal';
  }

  protected autocomplete(): string | null {
    const type = this.type();
    if (this.text('autocomplete')) return this.text('autocomplete');
    if (type === 'password') return this.field().hasValidator('passwordStrength') ? 'new-password' : 'current-password';
    return /^(email|tel|url)$/.exec(type)?.[0] ?? null;
  }
}
