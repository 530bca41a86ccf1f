import { ComponentHarness, parallel } from '@angular/cdk/testing';
import { FieldHarness } from './field-harness';

/** Drives any button. */
export class ButtonHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-button:not([hidden])';
  private readonly button = this.locatorFor('button');

  getLabel(): Promise<string> {
    return this.textOf('button');
  }

  async press(): Promise<void> {
    await (await this.button()).click();
  }

  async isDisabled(): Promise<boolean> {
    return (await this.button()).matchesSelector(':disabled, [aria-disabled=true]');
  }

  /** Whether its action, or the submit that it started, is running. */
  async isBusy(): Promise<boolean> {
    return (await this.button()).matchesSelector('[aria-busy=true]');
  }
}

/** Reads a `text`. */
export class TextHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-text';

  getLabel(): Promise<string> {
    return this.textOf('*');
  }

  /** The element's name, such as `h2`. */
  async getElementType(): Promise<string> {
    return (await this.locatorFor('*')()).getProperty<string>('localName');
  }
}

/** Reads an `html`. Its label is its text. */
export class HtmlHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-html';

  getLabel(): Promise<string> {
    return this.textOf('.sfm-rich');
  }

  /** The markup that the sanitizer let through. */
  async getHtml(): Promise<string> {
    return (await this.locatorFor('.sfm-rich')()).getProperty<string>('innerHTML');
  }

  followLink(text: string | RegExp): Promise<void> {
    return this.clickNamed('a', text);
  }
}

/** Reads a `spacer`. */
export class SpacerHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-spacer';

  async getLabel(): Promise<string> {
    return '';
  }

  async hasDivider(): Promise<boolean> {
    return !!(await this.locatorForOptional('hr')());
  }
}

/** Reads any value of a form with `mode: 'display'`. */
export class DisplayHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-display';

  getLabel(): Promise<string> {
    return this.textOf('dt');
  }

  /** Answers that are drawn as a list have a line each. */
  async getText(): Promise<string> {
    const lines = await this.textsOf('sf-answer > ul > li');
    return lines.length ? lines.join('\n') : this.textOf('dd');
  }
}

/** An answer in a review: its texts, or what its picture is called, or all that a `display` of one's own shows. */
class AnswerHarness extends ComponentHarness {
  static readonly hostSelector = 'sf-answer';

  async getText(): Promise<string> {
    const parts = await this.locatorForAll('bdi, img')();
    const texts = await parallel(() => parts.map(async (part) => (await part.getAttribute('alt')) ?? part.text()));
    const between = (await this.locatorForOptional('ul')()) ? '\n' : ', ';
    return parts.length ? texts.join(between) : (await this.host()).text();
  }
}

/** Drives a `review`. */
export class ReviewHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-review';

  getLabel(): Promise<string> {
    return this.textOf('.sfm-title');
  }

  /** Each label with its answer, in the order of the form. */
  async getAnswers(): Promise<[label: string, answer: string][]> {
    const all = await this.locatorForAll(AnswerHarness)();
    const answers = await parallel(() => all.map((answer) => answer.getText()));
    return (await this.textsOf('dt')).map((label, index) => [label, answers[index]]);
  }

  /** Follows the edit link of a part, counted from 0. */
  async edit(part: number): Promise<void> {
    await (await this.locatorFor(`:nth-child(${part + 1} of .sfm-review-part) > .sfm-review-head > button`)()).click();
  }
}

/** Drives an `error-summary`. Its label is its heading. */
export class ErrorSummaryHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-error-summary';

  getLabel(): Promise<string> {
    return this.textOf('[role=heading]');
  }

  getErrors(): Promise<string[]> {
    return this.textsOf('li');
  }

  followLink(text: string | RegExp): Promise<void> {
    return this.clickNamed('a', text);
  }
}

/** Reads a `save-status`. Its label is the state in words. */
export class SaveStatusHarness extends FieldHarness {
  static readonly hostSelector = 'sfm-save-status';

  getLabel(): Promise<string> {
    return this.textOf('.sfm-save-state');
  }

  /** Why the last save failed, or `''`. */
  getProblem(): Promise<string> {
    return this.textOf('[role=alert]');
  }

  /** Presses its button, which submits the form. */
  press(): Promise<void> {
    return this.clickNamed('button', /./);
  }
}
