import { expect, type Locator, type Page } from '@playwright/test';

type Scope = Page | Locator;

const ROW = ':is(sfm-array-row, .sfh-row)';

const exactly = (label: string) => new RegExp(`^\\s*${label.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}\\s*\\*?\\s*$`);

export const playgroundLink = (config: object) => `/play#${encodeURIComponent(JSON.stringify(config))}`;

/** The form that the runtime draws, without the config and the value beside it. */
export const formOn = (page: Page) => page.locator('sf-form');

/** A text box or a select by its label, with or without the mark of a required field. */
export const box = (scope: Scope, label: string) =>
  scope.getByLabel(exactly(label)).and(scope.locator('input, textarea, select, mat-select'));

export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true });

export const radio = (scope: Scope, question: string, answer: string) =>
  scope.getByRole('radiogroup', { name: exactly(question) }).getByRole('radio', { name: answer });

/** The rows of the array with this label, without those of arrays inside them. */
export const rowsOf = (scope: Scope, label: string) =>
  scope.locator(`fieldset:has(> legend:text-is("${label}")) > * > ${ROW}`);

/** Messages and other parts that have no role, by their name in both kits' classes. */
export const part = (scope: Scope, name: string) => scope.locator(`.sfm-${name}, .sfh-${name}`);

/** What folds a section: a button in Material, and the native `summary` in the HTML kit. */
export const sectionHead = (scope: Scope, title: string) => part(scope, 'section-head').filter({ hasText: title });

/** Types into text boxes by label, and leaves each. */
export async function fill(scope: Scope, texts: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(texts)) {
    await box(scope, label).fill(text);
    await box(scope, label).blur();
  }
}

export async function choose(control: Locator, option: string): Promise<void> {
  if (await control.evaluate(({ localName }) => localName === 'select')) {
    const value = await control.getByRole('option', { name: option }).getAttribute('value');
    await control.focus();
    return void (await control.selectOption(value));
  }
  await control.click();
  await control.page().getByRole('option', { name: option }).click();
  await expect(control.page().getByRole('listbox')).toBeHidden();
}

/** What a select shows while it is closed. */
export const expectChosen = (control: Locator, label: string) =>
  expect(control.locator('option:checked, mat-select-trigger')).toHaveText(label);

/** Searches an autocomplete and takes the match. */
export async function pick(control: Locator, option: string): Promise<void> {
  await control.fill(option);
  await control.page().getByRole('option', { name: option }).click();
}

/** The JSON that a tab shows. */
export async function jsonIn(page: Page, tab: string, region: string): Promise<unknown> {
  await page.getByRole('tab', { name: tab }).click();
  return JSON.parse((await page.getByRole('region', { name: region }).textContent()) || 'null');
}

export const expectValue = (page: Page, part: Record<string, unknown>) =>
  expect.poll(() => jsonIn(page, 'Value', 'Live value')).toMatchObject(part);

/** Presses a button, and gives the request that it sends to a collection with the server's answer. */
export async function submit(page: Page, name: string, collection: string) {
  const answered = page.waitForResponse(
    (response) => response.url().includes(`/api/${collection}`) && response.request().method() !== 'GET',
  );
  await button(page, name).click();
  const response = await answered;
  return {
    status: response.status(),
    method: response.request().method(),
    sent: response.request().postDataJSON(),
    reply: await response.json(),
  };
}

/** Keeps matching requests from reaching the server until the returned function is called. */
export async function holdRequests(page: Page, url: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}
