import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { choiceState, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, type Option, SfNative } from 'signal-forms-runtime/lean';
import { colorOf } from '../parts/color';
import { Messages } from '../parts/messages';
import { OptionFace } from '../parts/option-face';

/** One choice among a few, all in view. */
@Component({
  selector: 'sfm-radio',
  imports: [MatRadioGroup, MatRadioButton, SfNative, SfLabel, Messages, OptionFace],
  templateUrl: './radio-field.html',
  styleUrls: ['../parts/notes.css', '../parts/choices.css', './radio-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class RadioField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly choice = choiceState(this.field);
  protected readonly color = colorOf;

  protected pick(option: Option, group: MatRadioGroup): void {
    this.choice.choose(option);
    // A rule may have put the old value back, and then no binding fires.
    group.value = this.choice.checked()?.value;
  }
}
