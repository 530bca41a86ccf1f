import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatError, MatFormField, MatHint, MatLabel } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { SfNative } from 'signal-forms-runtime/lean';
import { Box } from '../parts/box';
import { ErrorState } from '../parts/error-state';
import { Messages } from '../parts/messages';
import { TextEntry } from '../parts/text-entry';
import { skipLabelOffsetOfBareBoxes } from './label-offset';
import { TextBoxView } from '../parts/text-box-view';

/** A text or a number with a label, and nothing else in its box. Large forms are made of these, so it is kept bare. */
@Component({
  selector: 'sfm-input',
  imports: [MatFormField, MatLabel, MatHint, MatError, MatInput, SfNative, Box, ErrorState, Messages, TextEntry],
  template: `
    @let f = field();
    <mat-form-field data-sfm-bare [sfmBox]="f.props()">
      <mat-label>{{ f.label() }}</mat-label>
      <input
        matInput
        [sfNative]="f"
        [sfmEntry]="f"
        [sfmText]="f.text()"
        [sfmInvalid]="invalid()"
        [id]="f.id"
        [name]="f.key"
        [type]="type()"
        [placeholder]="f.placeholder()"
        [required]="f.required()"
        [disabled]="f.disabled()"
        [readonly]="f.readonly()"
        [attr.inputmode]="inputMode()"
        [attr.autocomplete]="autocomplete()"
      />
      @if (invalid()) {
        <mat-error [sfmMessages]="f" />
      } @else if (noted()) {
        <mat-hint [sfmMessages]="f" />
      }
    </mat-form-field>
  `,
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InputField extends TextBoxView {
  constructor() {
    super();
    skipLabelOffsetOfBareBoxes();
  }
}
