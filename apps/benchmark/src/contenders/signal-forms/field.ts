import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormField, minLength, required, type FieldTree, type SchemaPath } from '@angular/forms/signals';
import { MatError, MatFormField, MatInput, MatLabel } from '@angular/material/input';
import { MESSAGES, MIN_LENGTH, type FieldSpec, type Value } from '../../field-specs';

export function textRules(path: SchemaPath<Value>): void {
  required(path, { message: MESSAGES.required });
  minLength(path as SchemaPath<string>, MIN_LENGTH, { message: MESSAGES.minLength });
}

@Component({
  selector: 'bench-field',
  imports: [FormField, MatError, MatFormField, MatInput, MatLabel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ spec().key }}</mat-label>
      <input matInput [type]="spec().type" [formField]="$any(field())" />
      <mat-error>{{ field()().errors()[0]?.message }}</mat-error>
    </mat-form-field>
  `,
})
export class SignalFormsField {
  readonly spec = input.required<FieldSpec>();
  readonly field = input.required<FieldTree<Value>>();
}
