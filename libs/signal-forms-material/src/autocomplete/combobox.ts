import { Directive, input, output } from '@angular/core';
import type { OptionPanel } from './option-panel';

/** Makes a text box the combobox of an option panel. */
@Directive({
  selector: 'input[sfmCombobox]',
  host: {
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    '[attr.aria-expanded]': 'panel().listed()',
    '[attr.aria-controls]': 'panel().listed() ? panel().listId() : null',
    '[attr.aria-activedescendant]': 'panel().activeId()',
    '(keydown)': 'press($event)',
    '(click)': 'panel().show()',
    '(blur)': 'panel().open.set(false)',
  },
})
export class Combobox {
  readonly panel = input.required<OptionPanel>({ alias: 'sfmCombobox' });
  /** A key that the list had no use for. */
  readonly otherKey = output<KeyboardEvent>();

  protected press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (!this.panel().handleKey(event)) return this.otherKey.emit(event);
    event.preventDefault();
    // Or Escape would close a dialog around the form too.
    event.stopPropagation();
  }
}
