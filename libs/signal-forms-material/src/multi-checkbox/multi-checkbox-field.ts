import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { choiceState, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { colorOf } from '../parts/color';
import { MarkInvalid } from '../parts/mark-invalid';
import { Messages } from '../parts/messages';
import { OptionFace } from '../parts/option-face';

/** Any number of choices among a few, all in view. */
@Component({
  selector: 'sfm-multi-checkbox',
  imports: [MatCheckbox, SfNative, SfLabel, MarkInvalid, Messages, OptionFace],
  templateUrl: './multi-checkbox-field.html',
  styleUrls: ['../parts/notes.css', '../parts/choices.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class MultiCheckboxField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly choice = choiceState(this.field);
  protected readonly color = colorOf;
}
