import { FieldHarness } from './field-harness';

/** Reads a `group`. */
export class GroupHarness extends FieldHarness {
  static readonly hostSelector: string = 'sfm-group';

  getLabel(): Promise<string> {
    return this.textOf(':scope > fieldset > legend');
  }

  /** Its own errors, without those of the fields inside it. */
  getErrors(): Promise<string[]> {
    return this.textsOf(':scope > fieldset > .sfm-own-errors > .sfm-error');
  }
}

/** Drives an `array`. Its add button is a field beside it, for a {@link ButtonHarness}. */
export class ArrayHarness extends GroupHarness {
  static override readonly hostSelector = 'sfm-array';

  getRows(): Promise<RowHarness[]> {
    return this.locatorForAll(RowHarness.with({ ancestor: ':scope > fieldset > .sfm-rows >' }))();
  }

  /** The headings of a table. Cards have none. */
  getColumns(): Promise<string[]> {
    return this.textsOf(':scope > fieldset > .sfm-rows > .sfm-table-head > :not(:has(.sfm-unseen))');
  }
}

/** Drives a row of an array. Its label is its name, such as "Row 2". */
export class RowHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-array-row';

  async getLabel(): Promise<string> {
    return (await (await this.host()).getAttribute('aria-label')) ?? '';
  }

  moveUp(): Promise<void> {
    return this.press('.sfm-row-order > button:first-of-type');
  }

  moveDown(): Promise<void> {
    return this.press('.sfm-row-order > button:last-of-type');
  }

  duplicate(): Promise<void> {
    return this.press('.sfm-row-actions > :not(.sfm-row-remove)');
  }

  remove(): Promise<void> {
    return this.press('.sfm-row-actions > .sfm-row-remove');
  }

  private async press(selector: string): Promise<void> {
    await (await this.locatorFor(`:scope > .sfm-row-line > ${selector}`)()).click();
  }
}

/** Drives a `section`. */
export class SectionHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-section';

  getLabel(): Promise<string> {
    return this.textOf('.sfm-section-title');
  }

  async isOpen(): Promise<boolean> {
    return (await this.locatorFor('.sfm-section-body')()).matchesSelector(':not([hidden])');
  }

  async toggle(): Promise<void> {
    await (await this.locatorFor('.sfm-section-head')()).click();
  }

  /** The count in its heading, such as "2 errors". */
  getErrorCount(): Promise<string> {
    return this.textOf(':scope > [role=heading] .sfm-section-errors');
  }
}

/** Drives the pages of a form. Its label is the current page's. */
export class WizardHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-wizard';

  getLabel(): Promise<string> {
    return this.textOf('.sfm-page-title');
  }

  /** The steps as a screen reader names them, such as "Step 2 of 3: Address". */
  getSteps(): Promise<string[]> {
    return this.textsOf('.sfm-step');
  }

  /** Clicks a step, counted from 0 among those that are shown. */
  async goTo(step: number): Promise<void> {
    await (await this.locatorFor(`.sfm-steps > :nth-child(${step + 1}) > button`)()).click();
  }
}

/** Drives `tabs`. */
export class TabsHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-tabs';

  getLabel(): Promise<string> {
    return this.textOf(':scope > .sfm-title');
  }

  /** The tabs that are shown, each with the count of its errors, such as "Address 2 errors". */
  getTabs(): Promise<string[]> {
    return this.textsOf(':scope > .sfm-tabs > .sfm-tab');
  }

  getSelected(): Promise<string> {
    return this.textOf(':scope > .sfm-tabs > [aria-selected=true] > .sfm-tab-title');
  }

  select(title: string | RegExp): Promise<void> {
    return this.clickNamed(':scope > .sfm-tabs .sfm-tab-title', title);
  }
}
