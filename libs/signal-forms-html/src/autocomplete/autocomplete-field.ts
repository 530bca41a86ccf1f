import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { comboboxState, fieldView, SfCombobox, SfWholeLabel } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { Glyph } from '../parts/glyph';
import { Icon, injectHasIcons } from '../parts/icon';
import { TextBox } from '../parts/text-box';
import { ListOpener } from './list-opener';
import { OptionList } from './option-list';

/** One choice from a list of any length, which typing narrows. */
@Component({
  selector: 'sfh-autocomplete',
  imports: [SfCombobox, SfWholeLabel, SfNative, Control, Frame, Glyph, Icon, ListOpener, OptionList, TextBox],
  templateUrl: './autocomplete-field.html',
  styleUrls: ['../addons/box.css', './autocomplete-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AutocompleteField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = comboboxState(this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();
}
