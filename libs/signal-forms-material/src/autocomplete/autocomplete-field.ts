import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatInput } from '@angular/material/input';
import { comboboxState, fieldView, SfCombobox, SfWholeLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { BOX_PARTS } from '../parts/box-parts';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { OptionPanel } from './option-panel';

/** One choice from a list of any length, which typing narrows. */
@Component({
  selector: 'sfm-autocomplete',
  imports: [BOX_PARTS, MatInput, FontIcon, MatIconButton, SfCombobox, SfWholeLabel, Icon, OptionPanel],
  templateUrl: './autocomplete-field.html',
  styles: `
    sfm-autocomplete sf-whole-label {
      margin-top: -1lh;
    }
    sfm-autocomplete :disabled + sf-whole-label {
      opacity: 0.38;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AutocompleteField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = comboboxState(this.field);
}
