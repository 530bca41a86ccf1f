import { expect, type Page } from '@playwright/test';
import { expectAccessible, test as checked, watchErrors } from './checked-page';
import { box, button, formOn, holdRequests, rowsOf } from './form-actions';

const MANAGER = { 'X-Role': 'manager' };

const tab = (page: Page, name: string) => formOn(page).getByRole('tab', { name }).click();
const saved = (page: Page) => expect(formOn(page)).toContainText('All changes saved');
const contact = (page: Page, index: number) => rowsOf(page, 'Contacts').nth(index);
const refresh = (page: Page) => page.evaluate(() => dispatchEvent(new Event('focus')));

interface Customer {
  readonly address: string;
  stored(): Promise<Record<string, unknown>>;
}

const test = checked.extend<{ customer: Customer; other: Page }>({
  /** A record of the test's own, open in the page. */
  customer: [
    async ({ page }, use) => {
      const get = async (id: number) => (await page.request.get(`/api/customers/${id}`, { headers: MANAGER })).json();
      const { id } = await (await page.request.post('/api/customers', { data: await get(1), headers: MANAGER })).json();
      await page.goto(`/customer?id=${id}`);
      await expect(box(page, 'Company name')).toHaveValue('Linden Mill Textiles');
      await use({ address: page.url(), stored: () => get(id) });
    },
    { auto: true },
  ],
  /** A second page on the same record. */
  other: async ({ context, customer }, use) => {
    const other = await context.newPage();
    const errors = watchErrors(other);
    await other.goto(customer.address);
    await expect(box(other, 'Company name')).toHaveValue('Linden Mill Textiles');
    await use(other);
    expect(errors.filter((error) => !error.includes('status of 412'))).toEqual([]);
  },
});

/** Types into a box, and waits until the server has answered the save. */
async function enter(page: Page, control: ReturnType<typeof box>, text: string): Promise<void> {
  const answered = page.waitForResponse((response) => response.request().method() === 'PATCH');
  await control.fill(text);
  await answered;
}

test('two pages merge different fields, and either button ends a conflict', async ({
  page,
  other,
  customer,
  expectStatus,
}) => {
  expectStatus(412);
  await enter(other, box(other, 'Order e-mail'), 'new@linden-mill.example');
  await enter(page, box(page, 'Notes'), 'Pays early');
  await expect(box(page, 'Order e-mail')).toHaveValue('new@linden-mill.example');
  await expect.poll(customer.stored).toMatchObject({ email: 'new@linden-mill.example', notes: 'Pays early' });

  for (const [side, kept] of [
    ['Keep mine', 'Mine 0'],
    ['Use theirs', 'Theirs 1'],
  ]) {
    const round = kept.at(-1);
    await refresh(other);
    await expect(box(other, 'Notes')).toHaveValue(String((await customer.stored())['notes']));
    await enter(other, box(other, 'Notes'), `Theirs ${round}`);
    await enter(page, box(page, 'Notes'), `Mine ${round}`);
    await expect(formOn(page)).toContainText(`Someone else changed this to “Theirs ${round}”`);
    await expect(box(page, 'Notes')).toHaveValue(`Mine ${round}`);
    if (round === '0') await expectAccessible(page);
    // By keyboard alone.
    for (let presses = Number(round); presses >= 0; presses--) await page.keyboard.press('Tab');
    await expect(button(page, side)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(box(page, 'Notes')).toBeFocused();
    await saved(page);
    await expect(box(page, 'Notes')).toHaveValue(kept);
    expect(await customer.stored()).toMatchObject({ notes: kept });
  }
});

test('a row that the other page has removed is a conflict', async ({ page, other, customer, expectStatus }) => {
  expectStatus(412);
  await Promise.all([page, other].map((each) => tab(each, 'People')));
  await contact(other, 0)
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect.poll(customer.stored).toMatchObject({ version: 2 });
  await enter(page, box(contact(page, 0), 'Name'), 'Buying desk');
  await expect(contact(page, 0)).toContainText('Someone else removed this row');
  await page.setViewportSize({ width: 360, height: 800 });
  await expectAccessible(page);
  await button(contact(page, 0), 'Keep mine').click();
  await expect
    .poll(customer.stored)
    .toMatchObject({ contacts: [{ name: 'Buying desk' }, { name: 'Accounts payable' }] });

  await contact(page, 1)
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect.poll(customer.stored).toMatchObject({ contacts: [{ name: 'Buying desk' }] });
  await enter(other, box(contact(other, 0), 'Name'), 'Accounts');
  await button(other, 'Use theirs').click();
  await expect(rowsOf(other, 'Contacts')).toHaveCount(1);
  await saved(other);
});

test('neither a save nor a refresh interrupts typing', async ({ page, other, customer, expectStatus }) => {
  expectStatus(412);
  await tab(page, 'Addresses');
  const street = box(page, 'Street').first();
  const release = await holdRequests(page, '**/api/customers/*');
  await street.fill('');
  await page.keyboard.type('2 Lane');
  await page.keyboard.press('Control+ArrowLeft');
  await expect(formOn(page)).toContainText('Saving…');
  await page.keyboard.type('Old ');
  await enter(other, box(other, 'Company name'), 'Linden Mills');
  await refresh(page);
  release();
  await page.keyboard.type('Harbour ', { delay: 60 });
  await expect
    .poll(customer.stored)
    .toMatchObject({ name: 'Linden Mills', shipping: { street: '2 Old Harbour Lane' } });
  await saved(page);
  await page.keyboard.type('Mill ');
  await expect(street).toBeFocused();
  await expect(street).toHaveValue('2 Old Harbour Mill Lane');
});

test('each failure says what happened, and the retry stores a row once @material', async ({
  page,
  customer,
  expectStatus,
}) => {
  for (const status of [409, 422, 502]) expectStatus(status);
  expectStatus('net::ERR_FAILED');
  await tab(page, 'People');
  const failures = [
    [{ status: 502, contentType: 'text/html', body: '<h1>Bad gateway</h1>' }, 'The server failed (error 502)'],
    [{ status: 409, json: {} }, 'Someone else has changed this record'],
    [{ status: 422, json: { errors: { 'Contacts[2].Name': ['Not a name'] } } }, 'Not a name'],
  ] as const;
  await button(page, 'Add a contact').click();
  for (const [index, [reply, words]] of failures.entries()) {
    await page.route('**/api/customers/*', (route) => route.fulfill(reply));
    await enter(page, box(contact(page, 2), 'Name'), `Dock ${index}`);
    await box(contact(page, 2), 'Name').blur();
    await expect(formOn(page)).toContainText(words);
    await page.unrouteAll();
  }
  // The server stores it, and the reply is lost.
  await page.route('**/api/customers/*', async (route) => (await route.fetch(), route.abort()), { times: 1 });
  await box(contact(page, 2), 'Name').fill('Dock');
  await expect(formOn(page).getByRole('alert')).toContainText('The server did not answer');
  await button(page, 'Try again').click();
  await saved(page);
  expect(await customer.stored()).toMatchObject({ version: 2, contacts: [{}, {}, { name: 'Dock' }] });
});

test('a role hides and locks fields, and the route is guarded while there are changes @material', async ({
  page,
  customer,
}) => {
  await expect(box(page, 'Credit limit')).toHaveCount(0);
  await expect(box(page, 'Tier')).toBeDisabled();
  await page.getByRole('radio', { name: 'Manager' }).click();
  await expect(box(page, 'Credit limit')).toHaveValue('€25,000.00');
  await enter(page, box(page, 'Credit limit'), '30000');
  await page.getByRole('radio', { name: 'Clerk' }).click();
  await enter(page, box(page, 'Notes'), 'By a clerk');
  expect(await customer.stored()).toMatchObject({ creditLimit: 30_000, notes: 'By a clerk' });

  await box(page, 'Company name').fill('');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Gallery' }).click();
  await asked;
  await expect(page).toHaveURL(customer.address);
  await box(page, 'Company name').fill('Left in a hurry');
  await page.getByRole('link', { name: 'Rules' }).click();
  await expect(page).toHaveURL(/rules/);
  expect(await customer.stored()).toMatchObject({ name: 'Left in a hurry' });
});

test('a dialog gives the first focus to the form, also while its types are loading @material', async ({
  page,
  customer,
}) => {
  // The page's own form asks for the same types, so both wait.
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/chunk-*.js', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('sfm-tabs')) await released;
    await route.fulfill({ response });
  });
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Customer', level: 1 })).toBeVisible();
  await button(page, 'Open in a dialog').click();
  const dialog = page.getByRole('dialog');
  await expect(button(dialog, 'Close')).toBeFocused();
  release();
  await expect(dialog.getByRole('tab', { name: 'Company' })).toBeFocused();
  await expectAccessible(page);
  await box(dialog, 'Notes').fill('From the dialog');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await expect(box(page, 'Notes')).toHaveValue('From the dialog');
  expect(await customer.stored()).toMatchObject({ notes: 'From the dialog' });
});
