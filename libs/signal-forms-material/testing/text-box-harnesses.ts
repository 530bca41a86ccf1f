import { TestKey } from '@angular/cdk/testing';
import { MatCalendarHarness } from '@angular/material/datepicker/testing';
import { ControlHarness } from './control-harness';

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

  /** Opens the calendar, and gives Material's harness for it. */
  async openCalendar(): Promise<MatCalendarHarness> {
    await (await this.locatorFor('[aria-haspopup=dialog]')()).click();
    return this.documentRootLocatorFactory().locatorFor(MatCalendarHarness.with({ ancestor: 'sfm-calendar' }))();
  }
}

/** What the harnesses of all text boxes with a list share. */
export abstract class ComboboxHarness extends TextBoxHarness {
  /** Opens the list and gives its labels. Of a long list, those that are drawn. */
  async getOptions(): Promise<string[]> {
    await this.open();
    return this.textsOf('[role=option]');
  }

  /** Opens the list and gives what it says in place of options, or after them: loading, empty or failed. */
  async getStatus(): Promise<string> {
    await this.open();
    return this.textOf('.sfm-panel-status > span');
  }

  /** Picks an option among those that are drawn. To reach another, `setText` first. */
  async choose(label: string | RegExp): Promise<void> {
    await this.open();
    await this.clickNamed('[role=option]', label);
  }

  private async open(): Promise<void> {
    await this.focus();
    await (await this.control()).click();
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
