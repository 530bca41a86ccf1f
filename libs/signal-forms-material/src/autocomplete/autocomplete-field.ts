import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatInput } from '@angular/material/input';
import type { Option } from 'signal-forms-runtime/lean';
import { BOX_PARTS } from '../parts/box-parts';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Combobox } from './combobox';
import { OptionPanel } from './option-panel';
import { SearchView } from './search-view';

/** One choice from a list of any length, which typing narrows. */
@Component({
  selector: 'sfm-autocomplete',
  imports: [BOX_PARTS, MatInput, FontIcon, MatIconButton, Combobox, Icon, OptionPanel],
  templateUrl: './autocomplete-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AutocompleteField extends SearchView {
  protected pick(option: Option | undefined): void {
    this.choose(option);
    this.endSearch();
  }

  /** An emptied box takes the choice back, and a whole label makes one. Any other text was only a search. */
  protected leave(): void {
    const typed = this.typed();
    const option = this.typedOption();
    if (option || (typed?.trim() === '' && this.values().length)) this.choose(option);
    this.endSearch();
  }

  protected pressOther({ key }: KeyboardEvent): void {
    if (key === 'Escape') this.endSearch();
    if (key === 'Enter') this.leave();
  }
}
