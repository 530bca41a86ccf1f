import { type LocatorFactory, TestKey } from '@angular/cdk/testing';
import { ControlHarness } from './control-harness';

const DAYS = 'sfm-calendar .mat-calendar-body-cell:not([aria-disabled=true])';

/** What the harnesses of all fields that are typed into share. */
export abstract class TextBoxHarness extends ControlHarness {
  /** The text in the box. */
  async getText(): Promise<string> {
    return (await this.control()).getProperty<string>('value');
  }

  /** Replaces the text in one edit, as a paste does. */
  async setText(text: string): Promise<void> {
    const box = await this.control();
    await box.focus();
    await box.setInputValue(text);
    await box.dispatchEvent('input');
  }

  /** Presses a button inside the box, such as "Clear" or "Show password". */
  pressButton(name: string | RegExp): Promise<void> {
    return this.clickNamed('button', name);
  }

  /** The counter's text, such as "3 / 20". */
  getCounter(): Promise<string> {
    return this.textOf('.sfm-counter');
  }
}

/** Drives an `input` or a `number`. */
export class InputHarness extends TextBoxHarness {
  static readonly hostSelector = 'sfm-input';

  /** The native type, which is `text` for a number and for a revealed password. */
  async getType(): Promise<string> {
    return (await this.control()).getProperty<string>('type');
  }
}

/** Drives a `textarea`. */
export class TextareaHarness extends TextBoxHarness {
  static readonly hostSelector = 'sfm-textarea';
}

/** Drives a `datepicker` or a `daterange`. */
export class DatepickerHarness extends TextBoxHarness {
  static readonly hostSelector = 'sfm-datepicker';

  /** Opens the calendar, and gives the month that it shows. */
  async getMonth(): Promise<string> {
    return (await (await this.open()).locatorFor('sfm-calendar .mat-calendar-period-button')()).text();
  }

  /** Opens the calendar, and gives the days of its month that can be picked. */
  async getDays(): Promise<string[]> {
    return this.textsOf(DAYS, await this.open());
  }

  /** Picks a day of the month that the calendar shows. A range takes two. To reach another month, `setText` first. */
  async pick(day: string): Promise<void> {
    await this.clickNamed(DAYS, day, await this.open());
  }

  private async open(): Promise<LocatorFactory> {
    await (await this.locatorForOptional('[aria-haspopup=dialog][aria-expanded=false]')())?.click();
    return this.documentRootLocatorFactory();
  }
}

/** What the harnesses of all text boxes with a list share. */
export abstract class ComboboxHarness extends TextBoxHarness {
  /** Opens the list and gives its labels. Of a long list, those that are drawn. */
  async getOptions(): Promise<string[]> {
    return this.textsOf(`${await this.open()} [role=option]`, this.documentRootLocatorFactory());
  }

  /** Opens the list and gives what it says in place of options, or after them: loading, empty or failed. */
  async getStatus(): Promise<string> {
    return this.textOf(`${await this.open()} .sfm-panel-status > span`, this.documentRootLocatorFactory());
  }

  /** Picks an option among those that are drawn. To reach another, `setText` first. */
  async choose(label: string | RegExp): Promise<void> {
    await this.clickNamed(`${await this.open()} [role=option]`, label, this.documentRootLocatorFactory());
  }

  /** Gives the panel's selector. Where there are no popovers, it is drawn outside the field. */
  private async open(): Promise<string> {
    const box = await this.control();
    await box.focus();
    await box.click();
    return `[id="${await box.getAttribute('id')}-panel"]`;
  }
}

/** Drives a `time`. */
export class TimeHarness extends ComboboxHarness {
  static readonly hostSelector = 'sfm-time';
}

/** Drives a single `autocomplete`, and a single `select` that is long, searchable or read-only. */
export class AutocompleteHarness extends ComboboxHarness {
  static readonly hostSelector = 'sfm-autocomplete';
}

/** Drives `chips`, a multiple `autocomplete`, and a multiple `select` that is long, searchable or read-only. */
export class ChipsHarness extends ComboboxHarness {
  static readonly hostSelector = 'sfm-chips';

  getChips(): Promise<string[]> {
    return this.textsOf('mat-chip-row .sfm-option-label');
  }

  /** Types a text and presses Enter. */
  async add(text: string): Promise<void> {
    await this.setText(text);
    await (await this.control()).sendKeys(TestKey.ENTER);
  }

  async remove(label: string): Promise<void> {
    const index = (await this.getChips()).indexOf(label);
    if (index < 0) throw new Error(`"${await this.getLabel()}" has no chip "${label}".`);
    await (await this.locatorForAll('[matChipRemove]')())[index].click();
  }
}
