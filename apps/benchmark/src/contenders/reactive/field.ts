import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatError, MatFormField, MatInput, MatLabel } from '@angular/material/input';
import { MESSAGES, MIN_LENGTH, type FieldSpec, type Value, type Values } from '../../field-specs';

export function createGroup(specs: readonly FieldSpec[], values: Values) {
  const rules = [Validators.required, Validators.minLength(MIN_LENGTH)];
  const control = ({ key, type }: FieldSpec) => new FormControl(values[key], type === 'text' ? rules : []);
  return new FormGroup(Object.fromEntries(specs.map((spec) => [spec.key, control(spec)])));
}

@Component({
  selector: 'bench-field',
  imports: [MatError, MatFormField, MatInput, MatLabel, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ spec().key }}</mat-label>
      <input matInput [type]="spec().type" [readonly]="!!spec().derived" [formControl]="control()" />
      <mat-error>{{ control().hasError('required') ? messages.required : messages.minLength }}</mat-error>
    </mat-form-field>
  `,
})
export class ReactiveField {
  readonly spec = input.required<FieldSpec>();
  readonly control = input.required<FormControl<Value>>();
  protected readonly messages = MESSAGES;
}
