import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule, type FormControl } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatDatepicker, MatDatepickerInput, MatDatepickerToggle } from '@angular/material/datepicker';
import { MatError, MatFormField, MatInput, MatLabel, MatSuffix } from '@angular/material/input';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { MatOption, MatSelect } from '@angular/material/select';
import { USUAL_MESSAGES, type UsualField, type UsualValue } from '../../usual-form';

const MESSAGES: Record<string, string> = { ...USUAL_MESSAGES, minlength: USUAL_MESSAGES.minLength };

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
    ReactiveFormsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './usual-field.html',
})
export class ReactiveUsualField {
  readonly field = input.required<UsualField>();
  readonly control = input.required<FormControl<UsualValue>>();

  protected error(): string | undefined {
    return MESSAGES[Object.keys(this.control().errors ?? {})[0]];
  }
}
