import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { fieldView, SfCombobox, SfText, timeList } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { OptionPanel } from '../autocomplete/option-panel';
import { BOX_PARTS } from '../parts/box-parts';
import { Icon } from '../parts/icon';

/** A time of day, typed in the way of the locale or picked from a list. */
@Component({
  selector: 'sfm-time',
  imports: [BOX_PARTS, MatInput, SfCombobox, Icon, OptionPanel, SfText],
  templateUrl: './time-field.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TimeField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly list = timeList(this.field);
}
