import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { addonsState, fieldView, SfMask, SfStep, SfText, textBoxState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Addons } from '../addons/addons';
import { BOX_PARTS } from '../parts/box-parts';

/** A text or a number with addons, a mask, a counter, a step or a label in HTML. */
@Component({
  selector: 'sfm-input[adorned]',
  imports: [BOX_PARTS, MatInput, Addons, SfMask, SfStep, SfText],
  templateUrl: './adorned-input-field.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AdornedInputField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);
  protected readonly addons = addonsState(this.field);
}
