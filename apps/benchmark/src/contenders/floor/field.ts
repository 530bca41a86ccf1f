import { ChangeDetectionStrategy, Component, computed, input, type Signal, type WritableSignal } from '@angular/core';
import { MatError, MatFormField, MatInput, MatLabel } from '@angular/material/input';
import { MESSAGES, MIN_LENGTH, type FieldSpec, type Value } from '../../field-specs';

@Component({
  selector: 'bench-field',
  imports: [MatError, MatFormField, MatInput, MatLabel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ spec().key }}</mat-label>
      <input
        #box
        matInput
        [type]="spec().type"
        [required]="spec().type === 'text'"
        [readonly]="!!spec().derived"
        [value]="value()()"
        (input)="edit(box.value)"
      />
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
})
export class FloorField {
  readonly spec = input.required<FieldSpec>();
  readonly value = input.required<Signal<Value>>();

  protected readonly error = computed(() => {
    const value = this.value()();
    if (typeof value !== 'string' || value.length >= MIN_LENGTH) return '';
    return value ? MESSAGES.minLength : MESSAGES.required;
  });

  protected edit(text: string): void {
    (this.value() as WritableSignal<Value>).set(this.spec().type === 'text' ? text : Number(text));
  }
}
