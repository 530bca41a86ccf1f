import { Directive, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { numberProp } from '../field/props';

/** Lets the up and down keys change a number that has a `step`, within its limits. */
@Directive({
  selector: 'input[sfStep]',
  host: { '(keydown.arrowup)': 'step($event, 1)', '(keydown.arrowdown)': 'step($event, -1)' },
})
export class SfStep {
  readonly field = input.required<Field>({ alias: 'sfStep' });

  protected step(event: Event, direction: 1 | -1): void {
    const field = this.field();
    const step = field.config().step ?? numberProp(field, 'step');
    if (field.type !== 'number' || !step || (event as KeyboardEvent).isComposing) return;
    event.preventDefault();
    const value = field.shownValue();
    // Text that is no number is left for the user to mend.
    if (typeof value === 'number' || !field.text()) {
      field.edit(stepped(Number(value), step * direction, field.limit('min'), field.limit('max')));
    }
  }
}

function stepped(value: number, step: number, min: unknown, max: unknown): number {
  // Binary fractions would make 0.30000000000000004 of 0.1 and 0.2.
  const next = Number((value + step).toFixed(10));
  return Math.min(typeof max === 'number' ? max : Infinity, Math.max(typeof min === 'number' ? min : -Infinity, next));
}
