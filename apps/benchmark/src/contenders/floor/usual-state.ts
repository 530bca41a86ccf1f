import { computed, signal, type Signal, type WritableSignal } from '@angular/core';
import { USUAL_MESSAGES, type UsualField, type UsualValue } from '../../usual-form';

const EMAIL = /^[^\s@]+@[^\s@]+$/;

function errorOf({ type, required, minLength = 0, min = -Infinity }: UsualField, value: UsualValue): string {
  if (value === '' || value === null) return required ? USUAL_MESSAGES.required : '';
  if (typeof value === 'number') return value < min ? USUAL_MESSAGES.min : '';
  if (typeof value !== 'string') return '';
  if (value.length < minLength) return USUAL_MESSAGES.minLength;
  return type === 'email' && !EMAIL.test(value) ? USUAL_MESSAGES.email : '';
}

/** A field's value and error, in plain signals. */
export class FieldState {
  readonly touched = signal(false);
  readonly shownError = computed(() => (this.touched() ? errorOf(this.spec, this.value()) : ''));

  constructor(
    readonly spec: UsualField,
    readonly value: Signal<UsualValue>,
    readonly hidden?: Signal<boolean>,
  ) {}

  /** Not for a derived field, which is read-only. */
  edit(value: UsualValue): void {
    (this.value as WritableSignal<UsualValue>).set(value);
  }
}
