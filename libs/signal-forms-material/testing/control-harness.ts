import type { TestElement } from '@angular/cdk/testing';
import { FieldHarness } from './field-harness';

/** What the harnesses of all fields with a value share. */
export abstract class ControlHarness extends FieldHarness {
  /** The element that takes the focus. */
  protected readonly control: () => Promise<TestElement> = this.locatorFor(
    'input, textarea, mat-select, [role=switch]',
  );

  async getLabel(): Promise<string> {
    const label = await this.textOf('mat-label, .sfm-legend, .mdc-label');
    return label || ((await (await this.control()).getAttribute('aria-label')) ?? '');
  }

  /** The hint, which gives way to errors. */
  getHint(): Promise<string> {
    return this.textOf('.sfm-hint');
  }

  /** The errors on show. */
  getErrors(): Promise<string[]> {
    return this.textsOf('.sfm-error');
  }

  /** The warnings on show. */
  getWarnings(): Promise<string[]> {
    return this.textsOf('.sfm-warning');
  }

  /** Whether the control is out of reach. A read-only one is not. */
  /** Presses one of the two buttons of its conflict. */
  async resolve(side: 'mine' | 'theirs'): Promise<void> {
    const buttons = await this.locatorForAll('.sfm-resolve')();
    if (!buttons.length) throw new Error(`"${await this.getLabel()}" has no conflict.`);
    await buttons[side === 'mine' ? 0 : 1].click();
  }

  async isDisabled(): Promise<boolean> {
    return (await this.control()).matchesSelector(':disabled, mat-select[aria-disabled=true]');
  }

  async isFocused(): Promise<boolean> {
    return (await this.control()).isFocused();
  }

  async focus(): Promise<void> {
    await (await this.control()).focus();
  }

  /** Leaves the field, so that its errors show. */
  async blur(): Promise<void> {
    await (await this.control()).blur();
  }

  /** Presses "Try again" after a failed request or upload. */
  async retry(): Promise<void> {
    await (await this.locatorFor(':is(mat-error, mat-hint, .sfm-notes, .sfm-file-text) > .sfm-link')()).click();
  }
}
