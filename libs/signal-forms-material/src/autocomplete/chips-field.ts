import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatChipGrid, MatChipInput, MatChipRemove, MatChipRow } from '@angular/material/chips';
import { comboboxState, fieldView, SfCombobox } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { OptionPanel } from '../autocomplete/option-panel';
import { BOX_PARTS } from '../parts/box-parts';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { OptionFace } from '../parts/option-face';

/** A list shown as chips: texts that the user types, or several choices from a list of any length. */
@Component({
  selector: 'sfm-chips',
  imports: [
    BOX_PARTS,
    MatChipGrid,
    MatChipRow,
    MatChipInput,
    MatChipRemove,
    FontIcon,
    SfCombobox,
    Icon,
    OptionFace,
    OptionPanel,
  ],
  templateUrl: './chips-field.html',
  styleUrl: './chips-field.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ChipsField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = comboboxState(this.field);
}
