import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { addonsState, fieldView, SfAutosize, SfText, textBoxState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Addons } from '../addons/addons';
import { BOX_PARTS } from '../parts/box-parts';

/** Text of several lines, in a box that grows with it. */
@Component({
  selector: 'sfm-textarea',
  imports: [BOX_PARTS, MatInput, SfAutosize, Addons, SfText],
  templateUrl: './textarea-field.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TextareaField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);
  protected readonly addons = addonsState(this.field);
}
