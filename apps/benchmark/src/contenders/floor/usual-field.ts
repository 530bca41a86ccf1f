import { ChangeDetectionStrategy, Component, effect, input, viewChild } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatDatepicker, MatDatepickerInput, MatDatepickerToggle } from '@angular/material/datepicker';
import { MatError, MatFormField, MatInput, MatLabel, MatSuffix } from '@angular/material/input';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { MatOption, MatSelect } from '@angular/material/select';
import type { FieldState } from './usual-state';

@Component({
  selector: 'bench-field',
  imports: [
    MatCheckbox,
    MatDatepicker,
    MatDatepickerInput,
    MatDatepickerToggle,
    MatError,
    MatFormField,
    MatInput,
    MatLabel,
    MatOption,
    MatRadioButton,
    MatRadioGroup,
    MatSelect,
    MatSuffix,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(focusout)': 'field().touched.set(true)' },
  templateUrl: './usual-field.html',
})
export class FloorUsualField {
  readonly field = input.required<FieldState>();
  private readonly box = viewChild(MatInput);
  private readonly select = viewChild(MatSelect);

  constructor() {
    // Without a form library, Material has to be told when to show an error.
    effect(() => {
      const control = this.box() ?? this.select();
      const invalid = !!this.field().shownError();
      if (!control || control.errorState === invalid) return;
      control.errorState = invalid;
      control.stateChanges.next();
    });
  }

  protected type({ type, value, valueAsNumber }: HTMLInputElement): void {
    this.field().edit(type !== 'number' ? value : value ? valueAsNumber : null);
  }
}
