import { Directive, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';

/** What every component of this package knows about the field that it draws. */
@Directive()
export abstract class FieldView<T = unknown> {
  readonly field = input.required<Field<T>>();

  /** Whether an error is on show. A warning does not count. */
  protected invalid(): boolean {
    return this.field().shownErrors()[0]?.severity === 'error';
  }

  /** Props may come from JSON, so one of the wrong type counts as absent. */
  protected text(prop: string): string {
    const value = this.field().props()[prop];
    return typeof value === 'string' ? value : '';
  }

  protected number(prop: string): number | undefined {
    const value = this.field().props()[prop];
    return typeof value === 'number' ? value : undefined;
  }

  protected flag(prop: string): boolean {
    return !!this.field().props()[prop];
  }

  /** Only Material 2 themes tell these apart. */
  protected color(): 'primary' | 'accent' | 'warn' | undefined {
    const color = this.text('color');
    return color === 'primary' || color === 'accent' || color === 'warn' ? color : undefined;
  }

  /** One of this package's own texts, in the form's locale. */
  protected ui(key: string, params?: Readonly<Record<string, unknown>>): string {
    return this.field().form.translate(`ui.${key}`, params);
  }

  protected labelled(): boolean {
    return !!(this.field().label() || this.field().config().labelHtml);
  }

  /** What a screen reader calls a control that has no label. */
  protected fallbackName(): string | null {
    return this.labelled() ? null : this.field().placeholder() || this.field().key;
  }

  /** Whether there is anything to say under the field. */
  protected noted(): boolean {
    return !!this.text('hint') || this.field().shownErrors().length > 0;
  }
}
