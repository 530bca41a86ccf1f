import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatError, MatFormField, MatHint, MatLabel } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { fieldView, SfText, textBoxState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { Box } from '../parts/box';
import { ErrorState } from '../parts/error-state';
import { Messages } from '../parts/messages';
import { skipLabelOffsetOfBareBoxes } from './label-offset';

/** A text or a number with a label, and nothing else in its box. Large forms are made of these, so it is kept bare. */
@Component({
  selector: 'sfm-input',
  imports: [MatFormField, MatLabel, MatHint, MatError, MatInput, SfNative, Box, ErrorState, Messages, SfText],
  template: `
    @let f = field();
    <mat-form-field data-sfm-bare [sfmBox]="f.props()">
      <mat-label>{{ f.label() }}</mat-label>
      <input
        matInput
        [sfNative]="f"
        [sfText]="f.text()"
        [sfmInvalid]="view.invalid()"
        [id]="f.id"
        [name]="f.key"
        [type]="textBox.type()"
        [placeholder]="f.placeholder()"
        [required]="f.required()"
        [disabled]="f.disabled()"
        [readonly]="f.readonly()"
        [attr.inputmode]="textBox.inputMode()"
        [attr.autocomplete]="textBox.autocomplete()"
      />
      @if (view.invalid()) {
        <mat-error [sfmMessages]="field()" />
      } @else if (view.noted()) {
        <mat-hint [sfmMessages]="field()" />
      }
    </mat-form-field>
  `,
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class InputField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);

  constructor() {
    skipLabelOffsetOfBareBoxes();
  }
}
