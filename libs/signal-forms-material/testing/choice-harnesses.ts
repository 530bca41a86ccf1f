import { MatSelectHarness } from '@angular/material/select/testing';
import { MatSliderThumbHarness } from '@angular/material/slider/testing';
import { ControlHarness } from './control-harness';

/** Drives a `select` of up to 200 options. */
export class SelectHarness extends ControlHarness {
  static readonly hostSelector = 'sfm-select';
  private readonly select = this.locatorFor(MatSelectHarness);

  /** The labels of what is chosen, as the closed select shows them. */
  getText(): Promise<string> {
    return this.textOf('mat-select-trigger');
  }

  async getOptions(): Promise<string[]> {
    const labels = await this.textsOf(`${await this.open()} .sfm-option-label`, this.documentRootLocatorFactory());
    await (await this.select()).close();
    return labels;
  }

  /** Picks an option. In a multiple select, it adds the option or takes it out. */
  async choose(label: string | RegExp): Promise<void> {
    await this.clickNamed(`${await this.open()} mat-option`, label, this.documentRootLocatorFactory());
    await (await this.select()).close();
  }

  /** Presses the button of a `clearable` select. */
  async clear(): Promise<void> {
    await (await this.locatorFor('button[matIconSuffix]')()).click();
  }

  /** Gives the panel's selector. Where there are no popovers, it is drawn outside the field. */
  private async open(): Promise<string> {
    await (await this.select()).open();
    return `[id="${await (await this.control()).getAttribute('aria-controls')}"]`;
  }
}

/** What the harnesses of a radio group and a checklist share. */
export abstract class OptionListHarness extends ControlHarness {
  override async getLabel(): Promise<string> {
    return (
      (await this.textOf('legend')) || ((await (await this.locatorFor('fieldset')()).getAttribute('aria-label')) ?? '')
    );
  }

  override async isDisabled(): Promise<boolean> {
    return !(await this.locatorForOptional('input:not(:disabled)')());
  }

  getOptions(): Promise<string[]> {
    return this.textsOf('.sfm-option-label');
  }

  /** The labels of the options that are checked. */
  getChosen(): Promise<string[]> {
    return this.textsOf(':is(.mat-mdc-radio-checked, .mat-mdc-checkbox-checked) .sfm-option-label');
  }

  /** Clicks an option. In a checklist, that adds it or takes it out. */
  choose(label: string | RegExp): Promise<void> {
    return this.clickNamed('label', label);
  }
}

/** Drives a `radio`. */
export class RadioHarness extends OptionListHarness {
  static readonly hostSelector = 'sfm-radio';

  /** Presses the button of a `clearable` group. */
  async clear(): Promise<void> {
    await (await this.locatorFor('.sfm-radio-clear')()).click();
  }
}

/** Drives a `multi-checkbox`. */
export class MultiCheckboxHarness extends OptionListHarness {
  static readonly hostSelector = 'sfm-multi-checkbox';
}

/** What the harnesses of a checkbox and a toggle share. */
export abstract class YesNoHarness extends ControlHarness {
  async isChecked(): Promise<boolean> {
    return (await this.control()).matchesSelector(':checked, [aria-checked=true]');
  }

  async toggle(): Promise<void> {
    await (await this.control()).click();
  }
}

/** Drives a `checkbox`. */
export class CheckboxHarness extends YesNoHarness {
  static readonly hostSelector = 'sfm-checkbox';
}

/** Drives a `toggle`. */
export class ToggleHarness extends YesNoHarness {
  static readonly hostSelector = 'sfm-toggle';
}

/** Drives a `slider`. */
export class SliderHarness extends ControlHarness {
  static readonly hostSelector = 'sfm-slider';
  private readonly thumb = this.locatorFor(MatSliderThumbHarness);

  /** The value as it is written beside the label. */
  getText(): Promise<string> {
    return this.textOf('.sfm-slider-value');
  }

  async setValue(value: number): Promise<void> {
    await (await this.thumb()).setValue(value);
  }
}
