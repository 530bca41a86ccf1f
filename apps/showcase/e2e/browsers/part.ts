import { expect } from '@playwright/test';
import { Key, type WebDriver, type WebElement } from 'selenium-webdriver';

type Step = readonly [css: string, name?: string];

/** Runs in the page. Each step takes the first element inside the last that is drawn and has the name. */
function locate(steps: readonly Step[]): Element | null {
  const namesOf = (element: Element) =>
    [
      element.getAttribute('aria-label'),
      element.textContent,
      ...Array.from((element as HTMLInputElement).labels ?? [], (label) => label.textContent),
      ...(element.ariaLabelledByElements ?? []).map((label) => label.textContent),
    ].map((text) => text?.replace('*', '').trim());
  return steps.reduce<Element | null>(
    (scope, [css, name]) =>
      Array.from(scope?.querySelectorAll(css) ?? []).find(
        (element) =>
          (element.closest('select') ?? element).checkVisibility() && (!name || namesOf(element).includes(name)),
      ) ?? null,
    document.documentElement,
  );
}

const SOON = { timeout: 10_000, intervals: [20, 50, 100] };

/** In pixels, as GTK counts clicks. */
const SAME_SPOT = 6;
let lastClickX = 0;

/** A part of the page, looked for anew at each use, and waited for. */
export class Part {
  constructor(
    readonly driver: WebDriver,
    private readonly steps: readonly Step[] = [],
  ) {}

  /** By a selector, and by its label or its text. */
  find(css: string, name?: string): Part {
    return new Part(this.driver, [...this.steps, [css, name]]);
  }

  box(label?: string): Part {
    return this.find('input, textarea, select, mat-select', label);
  }

  button(name: string): Part {
    return this.find('button', name);
  }

  /** The element stays in the page: one that is going may be gone before the driver has described it. */
  isShown(): Promise<boolean> {
    return this.driver.executeScript(`return !!(${String(locate)})(arguments[0])`, this.steps);
  }

  element(): Promise<WebElement> {
    const found = () => this.driver.executeScript<WebElement>(locate, this.steps);
    return this.driver.wait(found, SOON.timeout, `Nothing is drawn at ${JSON.stringify(this.steps)}`, 20);
  }

  /** Runs a function in the page, with the element. */
  async evaluate<T>(work: (element: HTMLInputElement) => T): Promise<Awaited<T>> {
    return this.driver.executeScript<Awaited<T>>(work, await this.element());
  }

  text(): Promise<string> {
    return this.evaluate((element) => element.textContent.trim());
  }

  /** With the pointer, once nothing lies over it. */
  async click(): Promise<void> {
    await expect.poll(() => this.evaluate(canBeHit), { ...SOON, message: JSON.stringify(this.steps) }).toBe(true);
    const middle = await this.evaluate((element) => {
      const { x, width } = element.getBoundingClientRect();
      return x + width / 2;
    });
    // Each part is scrolled to the same height, and two quick clicks on one spot are a double click.
    const aside = Math.abs(middle - lastClickX) > SAME_SPOT ? 0 : (middle < lastClickX ? -1 : 1) * (SAME_SPOT + 1);
    lastClickX = middle + aside;
    await this.driver
      .actions()
      .move({ origin: await this.element(), x: aside, duration: 0 })
      .press()
      .release()
      .perform();
  }

  async type(...keys: string[]): Promise<void> {
    await (await this.element()).sendKeys(...keys);
  }

  /** Types over what a text box holds, and leaves it. */
  async fill(text: string): Promise<void> {
    await this.evaluate((box) => (box.focus(), box.select()));
    await this.driver.actions().sendKeys(text, Key.TAB).perform();
  }

  /** Takes an option of a select, native or not. */
  async choose(option: string): Promise<void> {
    // A native list is drawn outside the page, where only the driver's own click reaches.
    if (await this.evaluate(({ localName }) => localName === 'select'))
      return (await this.find('option', option).element()).click();
    await this.click();
    await this.takeOption(option);
  }

  /** Clicks an option of the open list, and waits until that has closed. */
  async takeOption(name: string): Promise<void> {
    const option = new Part(this.driver).find('[role=option]', name);
    await option.click();
    await expect.poll(() => option.isShown(), SOON).toBe(false);
  }
}

/** Runs in the page. The element is at rest, and a click on its middle reaches it or its label. */
async function canBeHit(element: HTMLInputElement): Promise<boolean> {
  // A list that is growing open may stand still for a frame, and then has another option at that spot.
  const movesIt = ({ playState, effect }: Animation) =>
    playState === 'running' && (effect as KeyframeEffect).target?.contains(element);
  if (document.getAnimations().some(movesIt)) return false;
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await new Promise(requestAnimationFrame);
  const hit = document.elementFromPoint(x + width / 2, y + height / 2);
  const own = [element, ...Array.from(element.labels ?? []), element.closest('mat-form-field')];
  return element.getBoundingClientRect().y === y && own.some((part) => part?.contains(hit));
}
