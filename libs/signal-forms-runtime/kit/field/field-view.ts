import type { Field } from 'signal-forms-runtime/lean';
import { isLabelled, numberProp, textProp, ui } from './props';

/** What any template asks about its field. Every method is reactive, and none costs a signal. */
export class FieldView {
  constructor(private readonly field: () => Field) {}

  /** Whether an error is on show. A warning does not count. */
  invalid(): boolean {
    return this.field().shownErrors()[0]?.severity === 'error';
  }

  /** A prop that is a text, or else `''`. */
  text(prop: string): string {
    return textProp(this.field(), prop);
  }

  number(prop: string): number | undefined {
    return numberProp(this.field(), prop);
  }

  flag(prop: string): boolean {
    return !!this.field().props()[prop];
  }

  /** The catalogue's text `ui.<key>`, in the form's locale. */
  ui(key: string, params?: Readonly<Record<string, unknown>>): string {
    return ui(this.field(), key, params);
  }

  labelled(): boolean {
    return isLabelled(this.field());
  }

  /** What a screen reader calls a control that has no label. */
  fallbackName(): string | null {
    return this.labelled() ? null : this.field().placeholder() || this.field().key;
  }

  /** Whether there is a hint, an error or a warning to show. */
  noted(): boolean {
    return !!this.text('hint') || this.field().shownErrors().length > 0;
  }
}

export const fieldView = (field: () => Field): FieldView => new FieldView(field);
