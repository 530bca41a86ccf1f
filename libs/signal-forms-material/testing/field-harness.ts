import {
  type BaseHarnessFilters,
  type ComponentHarnessConstructor,
  ContentContainerComponentHarness,
  HarnessPredicate,
  parallel,
  type TestElement,
} from '@angular/cdk/testing';

/** What a field is found by. */
export interface FieldHarnessFilters extends BaseHarnessFilters {
  /** A field with no label goes by its placeholder, or else its key. */
  label?: string | RegExp;
}

/** What the harnesses of all field types share. One that holds fields finds them with `getHarness`. */
export abstract class FieldHarness extends ContentContainerComponentHarness {
  /** Finds the fields of this type that match the filters. */
  static with<T extends FieldHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: FieldHarnessFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (harness, label) =>
      HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The label, without the mark of a required field. */
  abstract getLabel(): Promise<string>;

  protected async textOf(selector: string, within = this.locatorFactory): Promise<string> {
    const element = await within.locatorForOptional(selector)();
    return element ? wordsOf(element) : '';
  }

  protected async textsOf(selector: string, within = this.locatorFactory): Promise<string[]> {
    const elements = await within.locatorForAll(selector)();
    return parallel(() => elements.map(wordsOf));
  }

  /** Clicks the first of some elements whose text, or else whose `aria-label`, matches. */
  protected async clickNamed(selector: string, name: string | RegExp, within = this.locatorFactory): Promise<void> {
    const names: string[] = [];
    for (const element of await within.locatorForAll(selector)()) {
      const own = (await wordsOf(element)) || ((await element.getAttribute('aria-label')) ?? '');
      if (await HarnessPredicate.stringMatches(own, name)) return element.click();
      names.push(`"${own}"`);
    }
    throw new Error(`"${await this.getLabel()}" has nothing named ${name}. It has: ${names.join(', ') || 'nothing'}.`);
  }
}

/** An element's text, without icons, descriptions and marks. */
async function wordsOf(element: TestElement): Promise<string> {
  const text = await element.text({ exclude: '[aria-hidden=true], .sfm-option-description' });
  return text.replace(/[ \n]+/g, ' ');
}
