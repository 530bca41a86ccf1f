import { expect, type Page } from '@playwright/test';
import { expectAccessible, switchServer, test } from './checked-page';
import {
  box,
  button,
  choose,
  fill,
  formOn,
  holdRequests,
  pick,
  playgroundLink,
  radio,
  rowsOf,
  submit,
} from './form-actions';

const stored = async (page: Page, path: string) => (await (await page.request.get(`/api/${path}`)).json()).value;
const store = async (page: Page, collection: string, data: object) =>
  (await (await page.request.post(`/api/${collection}`, { data })).json()).id;
const play = (page: Page, fields: object[]) =>
  page.goto(playgroundLink({ fields: [...fields, { type: 'submit', label: 'Save' }] }));
const step = (page: Page) => page.locator('[aria-current=step]');
const amount = (text: string) => Number(text.replace(/[^\d.]/g, ''));

test('a purchase order on a slow and then failing server is stored as the screen showed it', async ({
  page,
  expectStatus,
}) => {
  expectStatus(503);
  const { lines, ...head } = await stored(page, 'purchase-orders/1');
  const id = await store(page, 'purchase-orders', {
    ...head,
    lines: lines.slice(40, 46).map((line: object) => ({ ...line, unitPrice: 2 })),
  });
  await page.goto('/purchase-order');
  await switchServer(page, 'Slow');
  const release = await holdRequests(page, '**/api/products?*');
  await page.goto(`/purchase-order?id=${id}`);
  const rows = rowsOf(page, 'Lines');
  await expect(rows).toHaveCount(6);

  await fill(rows.nth(0), { 'Unit price': '1.25' });
  await button(rows.nth(1), 'Duplicate').click();
  await expect(box(rows.nth(0), 'Product')).toHaveValue('Loading…');
  release();
  await expect(box(rows.nth(2), 'Product')).toHaveValue(/[a-z] /, { timeout: 15_000 });
  const prices = async () =>
    (
      await box(formOn(page), 'Unit price').evaluateAll((all) => all.map((each) => (each as HTMLInputElement).value))
    ).map(amount);
  expect(await prices()).toEqual([1.25, 2, 2, 2, 2, 2, 2]);
  // A product may be on one line only, so the original gets another.
  await pick(box(rows.nth(1), 'Product'), 'Aluminium anchor M3');
  await expect(box(rows.nth(1), 'Unit price')).toHaveValue(/8\.36/);

  await switchServer(page, 'Failing');
  await button(page, 'Save').last().click();
  const failure = formOn(page).locator('sf-errors', { hasText: 'The server failed (error 503)' });
  await expect(failure).toBeFocused();
  await expect(failure).toBeInViewport();
  await expect(page.getByText('Saved as purchase order')).toBeHidden();

  await switchServer(page, 'Slow');
  const shown = { prices: await prices(), total: amount(await box(page, 'Total').inputValue()) };
  expect((await submit(page, 'Save', 'purchase-orders')).status).toBe(200);
  await expect(page.getByText('Saved as purchase order')).toBeVisible();
  const saved = await stored(page, `purchase-orders/${id}`);
  expect(shown.prices).toEqual([1.25, 8.36, 2, 2, 2, 2, 2]);
  expect({ prices: saved.lines.map((line: { unitPrice: number }) => line.unitPrice), total: saved.total }).toEqual(
    shown,
  );
  expect(await prices()).toEqual(shown.prices);
});

test.describe('a quote', () => {
  const quote = {
    ...{ plate: 'B AB 123', carValue: 20_000, kilometres: 10_000, use: 'private', cover: 'liability' },
    drivers: [{ name: 'First driver', main: true, born: '1990-06-15', licensed: '2008-07-01', claims: [] }],
  };
  const turnTo = async (page: Page, ...names: string[]) => {
    for (const name of names) {
      await button(page, 'Next').click();
      await expect(step(page)).toContainText(name);
    }
  };

  test('is reviewed with no premium while that is on its way or has failed', async ({ page, expectStatus }) => {
    expectStatus(503);
    await page.goto(`/insurance?id=${await store(page, 'quotes', quote)}`);
    await expect(box(page, 'Your premium a year')).toHaveValue(/350/);
    await turnTo(page, 'Drivers', 'Cover');
    const release = await holdRequests(page, '**/api/premium');
    await radio(page, 'Cover', 'Full').check();
    await turnTo(page, 'Review');
    const premium = page.locator(':is(sfm-review, sfh-review) dl > div', { hasText: 'Your premium a year' });
    await expect(premium).toContainText('Loading…');
    await expectAccessible(page);
    release();
    await expect(premium).toContainText('850');

    await switchServer(page, 'Failing');
    await button(page, 'Edit: Cover').click();
    await radio(page, 'Cover', 'Partial').check();
    await turnTo(page, 'Review');
    await expect(premium).toContainText('Not available');
    await expect(premium).not.toContainText('850');
  });

  test('that is stored can be looked at and edited, and the unfinished one is still there', async ({ page }) => {
    const id = await store(page, 'quotes', quote);
    await page.goto('/insurance');
    await fill(page, { 'Number plate': 'HALF DONE' });
    await page.goto(`/insurance?id=${id}`);
    await expect(box(page, 'Number plate')).toHaveValue('B AB 123');
    await turnTo(page, 'Drivers');
    await page.goto('/insurance');
    await expect(box(page, 'Number plate')).toHaveValue('HALF DONE');

    await page.goto(`/insurance?id=${id}`);
    await expect(box(page, 'Number plate')).toHaveValue('B AB 123');
    await fill(page, { 'Distance a year': '12000' });
    await page.goto('/insurance');
    await expect(box(page, 'Number plate')).toHaveValue('HALF DONE');
  });

  test('that is new starts on its first page after another was submitted', async ({ page }) => {
    await page.goto(`/insurance?id=${await store(page, 'quotes', quote)}`);
    await expect(box(page, 'Number plate')).toHaveValue('B AB 123');
    await turnTo(page, 'Drivers', 'Cover', 'Review');
    await submit(page, 'Accept the quote', 'quotes');
    await expect(page.getByText('Saved as quote')).toBeVisible();
    await page.getByRole('link', { name: /^Insurance/ }).click();
    await expect(step(page)).toContainText('Car');
    await expect(box(page, 'Number plate')).toHaveValue('');
    await page.reload();
    await expect(step(page)).toContainText('Car');
  });
});

test('a retired choice is drawn, marked and can be removed, by keyboard too', async ({ page }) => {
  await play(page, [
    { key: 'plan', type: 'radio', label: 'Plan', required: true, options: ['Basic', 'Pro'], value: 'Gold' },
    { key: 'extras', type: 'multi-checkbox', label: 'Extras', options: ['Mail'], value: ['Fax', 'Telex', 'Mail'] },
    { key: 'size', type: 'select', label: 'Size', options: ['S', 'M'], value: 'XXS' },
  ]);
  await expect(radio(page, 'Plan', 'Gold')).toBeChecked();
  for (const name of ['Gold', 'Fax', 'Telex', 'XXS'])
    await expect(formOn(page)).toContainText(`${name}: No longer offered`);
  await expectAccessible(page);

  await page.getByRole('checkbox', { name: 'Fax' }).press('Space');
  await expect(page.getByRole('checkbox', { name: 'Telex', checked: true })).toBeFocused();
  await page.keyboard.press('Space');
  await expect(formOn(page).getByRole('checkbox')).toHaveCount(1);
  await expect(page.getByRole('checkbox', { name: 'Mail' })).toBeFocused();
  await button(page, 'Remove XXS').press('Enter');
  await expect(box(page, 'Size')).toBeFocused();
  await button(page, 'Remove Gold').press('Enter');
  await expect(formOn(page)).not.toContainText('No longer offered');
  await button(page, 'Save').click();
  await expect(formOn(page)).toContainText('Plan is required');
});

test('a number that a mask cannot hold stays whole and is refused, pasted or autofilled', async ({ page }) => {
  await play(page, [{ key: 'phone', type: 'input', label: 'Phone', mask: '(000) 000-0000' }]);
  const phone = box(page, 'Phone');
  await expect(async () => {
    await phone.fill('');
    await phone.pressSequentially('2x0');
    await expect(phone).toHaveValue('(20', { timeout: 200 });
  }).toPass();
  await phone.selectText();
  await page.keyboard.insertText('+12025550143');
  await expect(phone).toHaveValue('+12025550143');
  await button(page, 'Save').click();
  await expect(formOn(page)).toContainText('This text does not fit the format');
  await phone.press('Home');
  await phone.press('Delete');
  await expect(phone).toHaveValue('12025550143');
  await phone.press('Delete');
  await expect(phone).toHaveValue('(202) 555-0143');

  await phone.evaluate((input: HTMLInputElement) => {
    input.value = '+4930123456';
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await expect(phone).toHaveValue('+4930123456');
  await expect(formOn(page)).toContainText('This text does not fit the format');
});

test('an address is stored as it was typed, and a minus stays in front in a right-to-left form', async ({ page }) => {
  const fields = [
    { key: 'mail', type: 'input', label: 'E-mail', email: true, props: { type: 'email' } },
    { key: 'level', type: 'number', label: 'Level', value: -5 },
    { key: 'at', type: 'time', label: 'At', value: '14:05' },
    { type: 'text', label: 'Stored: {{ mail }}.' },
  ];
  await page.goto(playgroundLink({ fields, options: { dir: 'rtl' } }));
  await box(page, 'E-mail').pressSequentially('ann@bücher.de ');
  await expect(formOn(page)).toContainText('Stored: ann@bücher.de.');
  await expect(box(page, 'E-mail')).toHaveAttribute('autocapitalize', 'off');
  for (const label of ['Level', 'At']) {
    const input = formOn(page)
      .locator('input')
      .and(page.getByLabel(label, { exact: true }));
    await expect(input).toHaveCSS('unicode-bidi', 'plaintext');
  }
});

test('a derived temperature warns, and so does the visit when it is opened again and read', async ({ page }) => {
  await page.goto('/clinical-visit');
  await fill(page, { 'Temperature in °F': '104' });
  const warning = formOn(page).locator('.sfm-warning, .sfh-warning', { hasText: 'Unusual' });
  await expect(warning).toHaveCount(1);
  await fill(page, { 'Date of the visit': '2026-03-09', 'Date of birth': '1980-03-10', 'Drinks a week': '0' });
  for (const name of ['Full name', 'Wristband']) await page.getByRole('checkbox', { name }).check();
  await radio(page, 'Has ever smoked', 'No').check();
  const { reply } = await submit(page, 'Save the visit', 'visits');

  await page.goto(`/clinical-visit?id=${reply.id}`);
  await expect(warning).toHaveCount(1);
  await page.getByRole('radio', { name: 'Read' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(
    page.locator('sfm-display, sfh-display', { hasText: '40' }).locator('.sfm-warning, .sfh-warning'),
  ).toBeVisible();
});

test('a review shows warnings', async ({ page }) => {
  const validators = [{ type: 'max', value: 38, severity: 'warning', message: 'That is a fever.' }];
  await play(page, [{ key: 'degrees', type: 'number', label: 'Degrees', value: 40, validators }, { type: 'review' }]);
  await expect(page.locator('sfm-review, sfh-review')).toContainText('Warning: That is a fever.');
});

test("a Reactive host's Reset empties a password in a variant's other case", async ({ page }) => {
  await page.goto('/connector?id=1');
  await expect(box(page, 'Key').first()).toHaveValue('not-a-real-key');
  await choose(box(page, 'Kind'), 'User and password');
  await fill(page, { Password: 'typed and left' });
  await choose(box(page, 'Kind'), 'API key');
  await button(page, 'Reset').click();
  await choose(box(page, 'Kind'), 'User and password');
  await expect(box(page, 'Password')).toHaveValue('');
});
