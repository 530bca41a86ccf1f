import { expect, type Page } from '@playwright/test';
import { expectAccessible, switchServer, test } from './checked-page';
import { box, button, choose, expectChosen, expectValue, fill, formOn, jsonIn, submit } from './form-actions';

const language = (page: Page, name: string) => page.getByRole('radio', { name }).click();
const password = { Password: 'Correct horse 9', Confirmation: 'Correct horse 9' };

async function chooseMunich(page: Page): Promise<void> {
  await choose(box(page, 'Country'), 'Germany');
  await choose(box(page, 'Region'), 'Bavaria');
  await choose(box(page, 'City'), 'Munich');
}

/** A real PNG. Decoders ignore the padding after its end. */
async function photo(page: Page, name: string, width: number, height: number, padding = 0) {
  const base64 = await page.evaluate(
    (size) => Object.assign(document.createElement('canvas'), size).toDataURL().split(',')[1],
    { width, height },
  );
  return { name, mimeType: 'image/png', buffer: Buffer.concat([Buffer.from(base64, 'base64'), Buffer.alloc(padding)]) };
}

test.beforeEach(({ page }) => page.goto('/onboarding'));

test('country, region and city cascade from the server, and a loaded record keeps all three', async ({ page }) => {
  await chooseMunich(page);
  await expectValue(page, { country: 'DE', region: 'DE-BY', city: 'DE-BY-MUC' });
  await choose(box(page, 'Country'), 'Egypt');
  await expectValue(page, { country: 'EG', region: null, city: null });

  await page.getByRole('link', { name: 'Open a stored account' }).click();
  await expectChosen(box(page, 'City'), 'Montreal');
  await expectChosen(box(page, 'Region'), 'Quebec');
  await expectChosen(box(page, 'Country'), 'Canada');
  expect(await jsonIn(page, 'Changes', 'Unsaved changes')).toEqual({});
  expect((await submit(page, 'Save', 'accounts')).status).toBe(200);
});

test('postcode and tax number have the masks and rules of their country', async ({ page }) => {
  const type = async (label: string, keys: string) => {
    await box(page, label).clear();
    await box(page, label).pressSequentially(keys);
    await box(page, label).blur();
  };
  await choose(box(page, 'Country'), 'Canada');
  await type('Postcode', 'K1A0B1');
  await type('Tax number', '012345678');
  await expect(box(page, 'Postcode')).toHaveValue('K1A 0B1');
  await expect(box(page, 'Tax number')).toHaveValue('01234 5678');

  await choose(box(page, 'Country'), 'Egypt');
  await expect(box(page, 'Tax number')).toHaveValue('012-345-678');
  await expect(formOn(page)).toContainText('The number cannot start with 0.');

  await choose(box(page, 'Country'), 'Germany');
  await expect(box(page, 'Tax number')).toHaveAttribute('aria-invalid', 'true');
  await type('Tax number', '1234567890');
  await expect(box(page, 'Tax number')).toHaveValue('12/345/67890');
  await type('Postcode', '00x123');
  await expect(formOn(page)).toContainText('No German postcode starts with 00.');
  await expectValue(page, { postcode: '00123', taxNumber: '1234567890' });
});

test('the username is checked while typing, and each unmet password rule has its message', async ({ page }) => {
  await box(page, 'Username').pressSequentially('admin');
  await expect(formOn(page)).toContainText('This name is taken.');
  await box(page, 'Username').pressSequentially('2');
  await expect(formOn(page)).not.toContainText('This name is taken.');

  const rules = ['Use 10 characters or more.', 'Add a capital letter.', 'Add a digit.', 'Add a symbol.'];
  await box(page, 'Password').fill('horse');
  for (const rule of rules) await expect(formOn(page)).toContainText(rule);
  await expectAccessible(page);
  await fill(page, { ...password, Confirmation: 'Correct horse' });
  await expect(formOn(page)).toContainText('The passwords differ.');
  for (const rule of rules) await expect(formOn(page)).not.toContainText(rule);

  const refusal = await page.request.post('/api/accounts', {
    data: { credentials: { password: 'Horse without digit', confirmation: '' } },
  });
  expect((await refusal.json()).errors).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ path: 'credentials.password', message: 'Add a digit.' }),
      expect.objectContaining({ path: 'credentials.confirmation', message: 'The passwords differ.' }),
    ]),
  );
});

test('the language changes live with nothing lost, and "1.234,5" is a number in German', async ({ page }) => {
  await fill(page, { Username: 'admin', Password: 'horse' });
  await chooseMunich(page);
  await language(page, 'Deutsch');
  await expectChosen(box(page, 'Stadt'), 'München');
  await expect(formOn(page)).toContainText('Dieser Name ist vergeben.');
  await fill(page, { Monatsumsatz: '1.234,5' });

  await language(page, 'العربية');
  await expectChosen(box(page, 'المدينة'), 'ميونخ');
  await expect(box(page, 'اسم المستخدم')).toHaveCSS('direction', 'rtl');
  await expect(formOn(page)).toContainText('أضف رقمًا.');
  await expectAccessible(page);

  await language(page, 'English');
  await expect(box(page, 'Monthly turnover')).toHaveValue('1,234.5');
  await expectValue(page, {
    username: 'admin',
    credentials: { password: 'horse' },
    city: 'DE-BY-MUC',
    turnover: 1234.5,
  });
});

test('a photo of the wrong type, size or ratio is never sent', async ({ page }) => {
  const uploads: string[] = [];
  page.on('request', (request) => request.url().endsWith('/api/uploads') && uploads.push(request.url()));
  const picker = box(page, 'Photo');
  await picker.setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('text') });
  await expect(formOn(page)).toContainText('notes.txt must be of type');
  await picker.setInputFiles(await photo(page, 'huge.png', 50, 50, 3_000_000));
  await expect(formOn(page)).toContainText('huge.png is larger than 2 MB');
  await picker.setInputFiles(await photo(page, 'wide.png', 80, 50));
  await expect(formOn(page)).toContainText('wide.png must have the aspect ratio');
  await expectAccessible(page);
  expect(uploads).toEqual([]);
});

test('an upload shows its progress, can be cancelled, and is tried again after a failure', async ({
  page,
  expectStatus,
}) => {
  const network = await page.context().newCDPSession(page);
  const limitUpload = (uploadThroughput: number) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await network.send('Network.enable');
  await limitUpload(100_000);
  await box(page, 'Photo').setInputFiles(await photo(page, 'slow.png', 50, 50, 1_500_000));
  const bar = page.getByRole('progressbar', { name: 'slow.png' });
  await expect
    .poll(async () => (await bar.getAttribute('aria-valuenow')) ?? (await bar.getAttribute('value')) ?? '')
    .toMatch(/^[1-9]\d?(\.|$)/);
  await Promise.all([page.waitForEvent('requestfailed'), button(page, 'Cancel slow.png').click()]);
  await expect(formOn(page).getByRole('listitem')).toHaveCount(0);
  await limitUpload(-1);

  expectStatus(503);
  await switchServer(page, 'Failing');
  await box(page, 'Photo').setInputFiles(await photo(page, 'me.png', 50, 50));
  await expect(formOn(page)).toContainText('me.png could not be uploaded');
  await switchServer(page, 'Normal');
  await button(page, 'Try again').click();
  await expectValue(page, { photo: [{ name: 'me.png', type: 'image/png', ref: expect.any(String) }] });
});

test('the server rejects the first submit on one field, and the second goes through', async ({
  page,
  expectStatus,
}) => {
  expectStatus(422);
  await chooseMunich(page);
  await fill(page, { Username: `user${Date.now()}`, ...password, Postcode: '80331', 'Tax number': '1234567890' });
  expect((await submit(page, 'Save', 'accounts')).status).toBe(422);
  await expect(box(page, 'Tax number')).toBeFocused();
  await expect(box(page, 'Tax number')).toHaveAccessibleDescription(/The tax office could not confirm this number/);

  const { status, reply } = await submit(page, 'Save', 'accounts');
  expect(status).toBe(201);
  expect(JSON.stringify(reply)).not.toContain(password.Password);
  await expect(page.getByText('Saved as account')).toBeVisible();
});
