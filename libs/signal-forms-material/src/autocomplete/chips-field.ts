import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatChipGrid, MatChipInput, MatChipRemove, MatChipRow } from '@angular/material/chips';
import type { Option } from 'signal-forms-runtime/lean';
import { Combobox } from '../autocomplete/combobox';
import { OptionPanel } from '../autocomplete/option-panel';
import { SearchView } from '../autocomplete/search-view';
import { BOX_PARTS } from '../parts/box-parts';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { OptionFace } from '../parts/option-face';

/** What ends a typed text: commas, also the Arabic and the East Asian ones. */
const SEPARATOR = /[,،，、]/;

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
    Combobox,
    Icon,
    OptionFace,
    OptionPanel,
  ],
  templateUrl: './chips-field.html',
  styleUrls: ['../parts/box.css', './chips-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChipsField extends SearchView {
  /** Whether any text may be a chip, so that options only suggest. */
  protected readonly free = computed(() => this.field().type === 'chips');

  protected override multiple(): boolean {
    return true;
  }

  protected pick(option: Option): void {
    this.toggle(option);
    this.endSearch();
  }

  protected remove(option: Option): void {
    if (this.isChosen(option)) this.toggle(option);
    this.field().form.announce(this.ui('removed', { name: option.label }));
  }

  protected type(event: Event, panel: OptionPanel): void {
    const texts = this.box().value.split(SEPARATOR);
    if (this.free() && texts.length > 1 && !(event as InputEvent).isComposing) {
      this.box().value = texts.pop() ?? '';
      this.add(texts);
    }
    this.search(panel);
  }

  /** A text box would run the pasted lines together. */
  protected paste(event: ClipboardEvent): void {
    const texts =
      event.clipboardData
        ?.getData('text/plain')
        .split(/[\r\n\t]/)
        .flatMap((line) => line.split(SEPARATOR)) ?? [];
    if (!this.free() || texts.length < 2 || this.box().value) return;
    event.preventDefault();
    this.add(texts);
  }

  protected pressOther(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !this.box().value) return;
    event.preventDefault();
    this.leave();
  }

  protected leave(): void {
    const option = this.typedOption();
    if (option && !this.isChosen(option)) this.toggle(option);
    else if (!option && this.free()) this.add([this.box().value]);
    this.endSearch();
  }

  private add(texts: readonly string[]): void {
    const values = this.values();
    const added = [...new Set(texts.map((text) => text.trim()))].filter((text) => text && !values.includes(text));
    if (added.length) this.field().edit([...values, ...added]);
  }
}
