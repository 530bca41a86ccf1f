import { signal, untracked } from '@angular/core';
import type { AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import { ɵdeepEqual, type Field } from 'signal-forms-runtime/core';
import { lendErrors } from './own-errors';

/** What a bound control finds wrong by itself, lent to its field. A control that finds nothing adds nothing to it. */
export class OwnValidators {
  /** What its validators have found, or `setErrors` has set. */
  readonly errors = signal<ValidationErrors | null>(null, { equal: ɵdeepEqual });
  /** Reactive. */
  parseErrors?: () => readonly object[] | null;
  /** The async validators that its element provides, and those that it has added. */
  provided: readonly AsyncValidatorFn[] = [];
  added: readonly AsyncValidatorFn[] = [];
  /** The field's validators are being changed, and its verdict is not the last word. */
  changing = false;

  private field?: Field;
  private takeBack?: () => void;
  private running: AsyncValidatorFn[] = [];
  private asked?: { readonly value: unknown; readonly added: unknown };

  connect(field: Field | undefined): void {
    this.takeBack?.();
    if (this.running.length) this.field?.removeValidators(this.running);
    this.field = field;
    this.takeBack = this.asked = undefined;
    this.running = [];
  }

  setErrors(errors: ValidationErrors | null): void {
    untracked(() => {
      this.errors.set(errors);
      if (errors) this.lend();
    });
  }

  lend(): void {
    if (this.takeBack || this.changing) return;
    this.change((field) => {
      this.takeBack = lendErrors(field, () => [...(this.parseErrors?.() ?? []), this.errors() ?? {}]);
    });
  }

  /** Has the field run the async validators anew. For a new value it does that by itself, after its debounce. */
  askAgain(value: unknown): void {
    const { asked, added } = this;
    this.asked = this.field && { value, added };
    if (asked?.added === added && !ɵdeepEqual(asked.value, value)) return;
    this.change((field) => {
      if (this.running.length) field.removeValidators(this.running);
      // A field calls a function that it is given to learn whether it is async, which must not send a request.
      this.running = [...this.provided, ...added].map(
        (validator) => (control) => (this.changing ? Promise.resolve(null) : validator(control)),
      );
      if (this.running.length) field.addValidators(this.running);
    });
  }

  private change(write: (field: Field) => void): void {
    const { field, changing } = this;
    this.changing = true;
    try {
      if (field) write(field);
    } finally {
      this.changing = changing;
    }
  }
}
