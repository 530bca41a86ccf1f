import { parallel, TestKey } from '@angular/cdk/testing';
import { RadioHarness } from './choice-harnesses';
import { ControlHarness } from './control-harness';
import { GroupHarness } from './structure-harnesses';
import { DatepickerHarness, InputHarness, TimeHarness } from './text-box-harnesses';

/** What the harnesses of the fields that are one `fieldset` with a legend share. */
export abstract class QuestionHarness extends ControlHarness {
  override async getLabel(): Promise<string> {
    return (
      (await this.textOf(':scope > fieldset > legend')) ||
      ((await (await this.locatorFor('fieldset')()).getAttribute('aria-label')) ?? '')
    );
  }
}

/** Drives a `matrix`. Each question is a {@link RadioHarness}. */
export class MatrixHarness extends GroupHarness {
  static override readonly hostSelector = 'sfm-matrix';

  /** The labels of the questions that are shown. */
  getQuestions(): Promise<string[]> {
    return this.textsOf('sfm-radio legend');
  }

  async choose(question: string | RegExp, option: string | RegExp): Promise<void> {
    await (await this.getHarness(RadioHarness.with({ label: question }))).choose(option);
  }
}

/** Drives a `rating`. */
export class RatingHarness extends QuestionHarness {
  static readonly hostSelector = 'sfm-rating';

  /** The steps as a screen reader names them, such as "4 of 5". */
  async getSteps(): Promise<string[]> {
    const steps = await this.locatorForAll('input')();
    return parallel(() => steps.map(async (step) => (await step.getAttribute('aria-label')) ?? ''));
  }

  /** The name of the chosen step, or `''`. */
  async getChosen(): Promise<string> {
    return (await (await this.locatorForOptional('input:checked')())?.getAttribute('aria-label')) ?? '';
  }

  choose(step: string | RegExp): Promise<void> {
    return this.clickNamed('input', step);
  }

  async clear(): Promise<void> {
    await (await this.locatorFor('.sfm-offer')()).click();
  }
}

/** Drives a `ranking`. */
export class RankingHarness extends QuestionHarness {
  static readonly hostSelector = 'sfm-ranking';
  protected override readonly control = this.locatorFor('button');

  /** The labels of its options, in the order in which they stand. */
  getOptions(): Promise<string[]> {
    return this.textsOf('.sfm-option-label');
  }

  async isRanked(): Promise<boolean> {
    return (await this.textsOf('.sfm-rank-mark')).every(Boolean);
  }

  override async isDisabled(): Promise<boolean> {
    return !(await this.locatorForOptional('.sfm-tool')());
  }

  /** Moves an option with the keyboard: down by so many places, or up by a negative number. */
  async move(label: string, places: number): Promise<void> {
    for (let left = Math.abs(places); left > 0; left--) {
      const index = (await this.getOptions()).indexOf(label);
      if (index < 0) throw new Error(`"${await this.getLabel()}" has no option "${label}".`);
      const button = await this.locatorFor(`.sfm-rank:nth-child(${index + 1}) > .sfm-tool`)();
      await button.sendKeys(places < 0 ? TestKey.UP_ARROW : TestKey.DOWN_ARROW);
    }
  }

  /** Presses the button below the list: it keeps the order that is shown, or clears one that is ranked. */
  async keepOrClear(): Promise<void> {
    await (await this.locatorFor('.sfm-offer')()).click();
  }
}

/** Drives a `signature`. Signing needs a real canvas. */
export class SignatureHarness extends QuestionHarness {
  static readonly hostSelector = 'sfm-signature';

  async isSigned(): Promise<boolean> {
    return !!(await this.locatorForOptional('.sfm-pad > img, .sfm-signed-by > .sfm-offer')());
  }

  async typeName(name: string): Promise<void> {
    await (await this.getHarness(InputHarness)).setText(name);
  }

  async clear(): Promise<void> {
    await (await this.locatorFor('.sfm-signed-by > .sfm-offer:last-of-type')()).click();
  }
}

/** Drives a `datetime`. */
export class DatetimeHarness extends QuestionHarness {
  static readonly hostSelector = 'sfm-datetime';
  readonly getDate: () => Promise<DatepickerHarness> = this.locatorFor(DatepickerHarness);
  readonly getTime: () => Promise<TimeHarness> = this.locatorFor(TimeHarness);

  /** Presses one of the two buttons that an hour which comes twice gets. */
  chooseReading(name: string | RegExp): Promise<void> {
    return this.clickNamed('.sfm-readings > button', name);
  }
}
