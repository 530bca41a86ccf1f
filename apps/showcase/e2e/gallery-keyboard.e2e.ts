import { expect, type Page } from '@playwright/test';
import { expectAccessible, switchServer, test } from './checked-page';
import { part, sectionHead } from './form-actions';
import { exhibit } from './gallery-page';

test.use({ permissions: ['clipboard-read', 'clipboard-write'], viewport: { width: 1400, height: 900 } });

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('text boxes', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Text');
  const ime = await page.context().newCDPSession(page);
  await tabTo(card.getByLabel('Full name'));
  await ime.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await expect(card.getByLabel('Full name')).toHaveValue('にほ');
  expect(await value()).toMatchObject({ name: '' });
  await ime.send('Input.insertText', { text: '日本' });

  await tabTo(card.getByLabel('E-mail'));
  await keyboard.type('ann@');
  await press('Tab');
  await expect(card.getByLabel('E-mail')).toHaveAccessibleDescription(/e-?mail address/i);

  await keyboard.type('long enough');
  await press('Tab', 'Enter');
  await expect(card.getByLabel('Passphrase')).toHaveAttribute('type', 'text');

  await tabTo(card.getByLabel('Search'));
  await keyboard.type('lamps');
  await tabTo(card.getByRole('button', { name: 'Clear' }));
  await press('Space');
  await expect(card.getByLabel('Search')).toBeFocused();

  await tabTo(card.getByLabel('Voucher'));
  await keyboard.type('ad');
  await press('ArrowLeft');
  await keyboard.type('bc');

  await tabTo(card.getByLabel('Site'));
  await keyboard.type('shop');
  await press('Tab', 'Enter');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('shop');

  const about = card.getByLabel('About you');
  await tabTo(about);
  const height = async () => (await about.boundingBox())?.height ?? 0;
  const before = await height();
  await keyboard.type('1\n2\n3\n4');
  await expect.poll(height).toBeGreaterThan(before * 1.5);
  await expect(card.getByText('7 / 200')).toBeVisible();
  expect(await value()).toMatchObject({
    name: '日本',
    password: 'long enough',
    search: '',
    voucher: 'ABCD',
    about: '1\n2\n3\n4',
  });
});

test('a mask keeps the caret, survives a paste, and says when one does not fit', async ({ page }) => {
  const { card, keyboard, tabTo, press } = await exhibit(page, 'Text');
  const phone = card.getByLabel('Phone');
  await tabTo(phone);
  await keyboard.type('555x0100');
  await expect(phone).toHaveValue('(555) 010-0');
  await press('ArrowLeft', 'Backspace');
  await keyboard.type('78');
  await expect(phone).toHaveValue('(555) 017-80');

  await press('ControlOrMeta+A');
  await paste(page, 'call 555 01');
  await expect(phone).toHaveValue('(555) 01');
  await expect(phone).toHaveAccessibleDescription(/does not fit/);
  await press('ControlOrMeta+A');
  await paste(page, '555.010.0199');
  await expect(phone).toHaveValue('(555) 010-0199');
  await expect(card.getByText('does not fit')).toBeHidden();
});

test('numbers, dates, times and the slider', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Numbers, dates and times', '&locale=de');
  await tabTo(card.getByLabel('Price'));
  await keyboard.type('1.234,5');
  await press('Tab', 'ArrowUp', 'ArrowUp');
  await expect(card.getByLabel('Price')).toHaveValue(/^1\.234,50\s€$/);

  await tabTo(card.getByLabel('Ordered on'));
  await keyboard.type('9.3.2127');
  await tabTo(card.getByLabel('Delivered on'));
  await press('Tab', 'Enter');
  await expect(page.getByRole('button', { name: '9. März 2127', exact: true })).toBeFocused();
  await press('ArrowDown');
  await expect(page.getByRole('button', { name: '16. März 2127' })).toBeFocused();
  await press('Enter');
  await expect(card.getByLabel('Delivered on')).toBeFocused();

  const stay = card.getByRole('textbox', { name: 'Stay' });
  await tabTo(stay);
  await keyboard.type('1.7.2027 - 3.7.2027');
  await press('Alt+ArrowDown');
  await expect(page.getByRole('button', { name: /^1\. Juli 2027/ })).toBeFocused();
  await press('Enter', 'ArrowDown');
  await expect(page.getByRole('button', { name: /^8\. Juli 2027/ })).toBeFocused();
  await press('Enter');
  await expect(stay).toBeFocused();
  await press('Alt+ArrowDown');
  await expect(page.getByRole('button', { name: /^1\. Juli 2027/ })).toBeFocused();
  await press('Escape');
  await expect(stay).toBeFocused();

  await tabTo(card.getByRole('combobox', { name: 'Arrival' }));
  await keyboard.type('14:00');
  await press('ArrowDown', 'ArrowDown', 'Enter');

  await tabTo(card.getByRole('slider'));
  await press('End', 'ArrowLeft');
  await expect.poll(value).toEqual({
    price: 1234.5,
    discount: 10,
    ordered: '2127-03-09',
    delivered: '2127-03-16',
    stay: { start: '2027-07-01', end: '2027-07-08' },
    arrival: '14:30',
    volume: 9,
  });
});

test('selects, autocompletes and chips', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Lists');
  const box = (name: string) => card.getByRole('combobox', { name });
  await tabTo(box('Shipping'));
  await press('ArrowDown', 'ArrowDown');
  await tabTo(box('Colours'));
  await press('ArrowDown', 'Enter', 'End', 'Enter', 'Escape');

  await tabTo(box('City'));
  await keyboard.type('MAL');
  await press('ArrowDown', 'Enter');

  await tabTo(box('Seat'));
  await press('ArrowDown', 'End', 'PageUp');
  await expect(page.getByRole('listbox').getByRole('option', { name: 'Seat 9990' })).toBeInViewport();
  expect(await page.getByRole('listbox').getByRole('option').count()).toBeLessThan(30);
  await press('Enter');
  await expect(page.getByRole('listbox')).toBeHidden();
  await press('Alt+ArrowDown');
  await expect(page.getByRole('listbox').getByRole('option', { name: 'Seat 9990' })).toBeInViewport();
  await press('Escape');

  await tabTo(box('Supplier'));
  await press('ArrowDown');
  await expect(page.getByRole('listbox').getByRole('option').first()).toBeVisible();
  await press('End');
  await expect(page.locator('[aria-posinset="26"]')).toBeAttached();
  await press('ArrowDown', 'Enter');

  await tabTo(box('Languages'));
  await keyboard.type('ger\ndu\n');
  await tabTo(box('Tags'));
  await keyboard.type('a,b\n');
  await paste(page, 'c\nd');
  await expect(card.getByRole('button', { name: 'Remove d', exact: true })).toBeVisible();
  await press('Backspace', 'Backspace');
  const supplier = (await (await page.request.get('/api/suppliers?pageSize=26')).json()).items[25].id;
  await expect.poll(value).toEqual({
    shipping: 'courier',
    colours: ['red', 'blue'],
    city: 'Malmö',
    seat: 9990,
    supplier,
    languages: ['German', 'Dutch'],
    tags: ['a', 'b', 'c'],
  });
  await expectAccessible(page);
});

test('a failed search says so, and Enter tries again', async ({ page, expectStatus }) => {
  expectStatus(503);
  const { card, keyboard, tabTo, press } = await exhibit(page, 'Lists');
  await page.route('**/api/suppliers?*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await tabTo(card.getByRole('combobox', { name: 'Supplier' }));
  await keyboard.insertText('an');
  await expect(card.getByRole('status').filter({ hasText: 'could not be loaded' })).toBeAttached();
  await press('Enter');
  await expect(page.getByRole('listbox').getByRole('option').first()).toBeVisible();
});

test('radios, a checklist, a toggle, and a checkbox with a link', async ({ page }) => {
  const { card, tabTo, press, value } = await exhibit(page, 'Choices in view');
  await tabTo(card.getByRole('radio', { name: 'Small' }));
  await press('ArrowRight');
  await expect.poll(value).toMatchObject({ size: 'Medium' });
  await press('Tab', 'Enter');
  await expect(card.getByRole('radio', { name: 'Small' })).toBeFocused();
  await tabTo(card.getByRole('radio', { name: 'Monthly' }));
  await press('ArrowDown', 'Tab', 'Tab', 'Space', 'Tab', 'Space', 'Tab', 'Space', 'Tab', 'Enter');
  await expect(card.getByText('The link ran an action')).toBeVisible();
  expect(await value()).toEqual({ size: null, plan: 'yearly', extras: ['Insurance'], news: true, terms: true });
});

test('files are refused, sent, cancelled and sent again, and a submit waits for them', async ({
  page,
  expectStatus,
}) => {
  expectStatus(503);
  const { card, tabTo, press, value } = await exhibit(page, 'Files');
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 60, height: 60 } });
  const image = (name: string, bytes = buffer) => ({ name, mimeType: 'image/png', buffer: bytes });
  const pick = async (...files: ReturnType<typeof image>[]) => {
    const chooser = page.waitForEvent('filechooser');
    await tabTo(card.getByLabel('Photos'));
    await press('Space');
    await (await chooser).setFiles(files);
  };
  const line = (name: string) => card.getByRole('listitem').filter({ hasText: name });

  await pick(image('huge.png', Buffer.alloc(3e6)), image('empty.png', Buffer.alloc(0)), {
    ...image('notes.txt'),
    mimeType: 'text/plain',
  });
  for (const name of ['huge.png', 'empty.png', 'notes.txt']) await expect(part(line(name), 'error')).toBeVisible();
  await expectAccessible(page);
  for (const name of ['huge.png', 'empty.png', 'notes.txt']) {
    await tabTo(card.getByRole('button', { name: `Remove ${name}` }));
    await press('Enter');
    await expect(card.getByLabel('Photos')).toBeFocused();
  }

  await switchServer(page, 'Failing');
  await pick(image('first.png'));
  await expect(line('first.png').getByRole('button', { name: 'Try again' })).toBeVisible();
  await switchServer(page, 'Slow');
  await pick(image('second.png'));
  await expect(line('second.png').getByRole('progressbar')).toBeVisible();
  await tabTo(card.getByRole('button', { name: 'Cancel second.png' }));
  await press('Enter');
  await expect(card.getByLabel('Photos')).toBeFocused();
  await tabTo(card.getByRole('button', { name: 'Try again' }));
  await press('Enter');
  await tabTo(card.getByRole('button', { name: 'Send files' }));
  await press('Enter');
  await expect(card.getByText('Submitted', { exact: true })).toBeVisible();
  expect(await value()).toMatchObject({ photos: [{ name: 'first.png', ref: expect.any(String) }] });
  await expect(line('first.png').locator('canvas')).toBeVisible();
});

test('sections, the error summary and buttons', async ({ page }) => {
  const { card, keyboard, tabTo, press } = await exhibit(page, 'Sections, text and buttons');
  await tabTo(sectionHead(card, 'Delivery'));
  await press('Enter');
  await expect(card.getByLabel('Postcode')).toBeHidden();
  await press('Tab', 'Tab', 'Enter');
  await expect(card.getByLabel('Postcode')).toBeFocused();
  await expect(sectionHead(card, 'Invoice')).toHaveText('Invoice 1 error');
  await expect(card.getByLabel('Reference')).toBeHidden();
  await expectAccessible(page);
  await press('1', 'Tab');
  await keyboard.type('<i>Here</i>');
  await expect(card.locator('strong')).toHaveText('<i>Here</i>');

  await tabTo(card.getByRole('link', { name: 'Reference is required' }), 'Shift+Tab');
  await press('Enter');
  await expect(card.getByLabel('Reference')).toBeFocused();
  await keyboard.type('R');
  const check = card.getByRole('button', { name: 'Check stock' });
  await tabTo(check);
  await press('Enter');
  await expect(check).toHaveAttribute('aria-busy', 'true');
  await press('Shift+Tab', 'Enter');
  await expect(card.getByText('Submitted', { exact: true })).toBeVisible();
  await expect(card.getByRole('button', { name: 'Save' })).toBeFocused();
});

test('rows are moved, duplicated, removed and added, and the focus follows', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Rows as a table');
  const items = async () => ((await value()) as { lines: { item: string }[] }).lines.map(({ item }) => item);
  const row = (position: number) => card.getByRole('rowgroup', { name: `Row ${position}` });
  await tabTo(row(1).getByRole('button', { name: 'Move down' }));
  await press('Enter');
  await expect(row(2).getByRole('button', { name: 'Move down' })).toBeFocused();
  await press('ArrowDown');
  await expect(row(3).getByRole('button', { name: 'Move down' })).toBeFocused();
  await expect(card.getByText('Row moved to position 3 of 3')).toBeAttached();

  await tabTo(row(3).getByRole('button', { name: 'Duplicate' }));
  await press('Enter');
  await expect(row(4).getByLabel('Item')).toBeFocused();
  await tabTo(row(2).getByRole('button', { name: 'Remove' }), 'Shift+Tab');
  await press('Enter');
  await expect(card.locator(':focus')).toHaveCount(1);
  await tabTo(card.getByRole('button', { name: 'Add line' }));
  await press('Enter');
  await expect(row(4).getByLabel('Item')).toBeFocused();
  await keyboard.type('Cord');
  await expect.poll(items).toEqual(['Shade', 'Lamp', 'Lamp', 'Cord']);

  await part(row(4), 'row-grip').dragTo(part(row(1), 'row-grip'));
  await expect.poll(items).toEqual(['Cord', 'Shade', 'Lamp', 'Lamp']);

  await page.setViewportSize({ width: 360, height: 800 });
  await expect(card.getByRole('table')).toHaveCount(0);
  await expect(card.getByRole('group', { name: 'Row 1' }).getByLabel('Item')).toHaveValue('Cord');
});

test('pages, the stepper and the review', async ({ page }) => {
  const { card, keyboard, tabTo, press } = await exhibit(page, 'Pages and review');
  await tabTo(card.getByRole('button', { name: 'Next' }));
  await press('Enter');
  await expect(card.getByLabel('Team name')).toBeFocused();
  await keyboard.type('Owls\n');
  await expect(card.getByRole('heading', { name: 'Event' })).toBeFocused();
  await expect(card.getByRole('radio', { name: '5 km' })).toBeAttached();
  await press('Tab', 'Space');
  await tabTo(card.getByRole('button', { name: 'Step 3 of 3: Review' }), 'Shift+Tab');
  await press('Enter');
  await expect(card.getByRole('definition')).toHaveText(['Owls', '5 km', 'No']);
  await expectAccessible(page);
  await tabTo(card.getByRole('button', { name: 'Edit: Team' }));
  await press('Enter');
  await expect(card.getByLabel('Team name')).toBeFocused();
});

test('questions', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Questions');
  await tabTo(card.getByRole('radio', { name: 'Poor' }).first());
  await press('ArrowRight');
  await tabTo(card.getByRole('radio', { name: '1 of 5' }));
  await press('ArrowRight', 'ArrowRight');
  await tabTo(card.getByRole('radio', { name: '0 of 10: Never' }));
  await press('Space');

  const down = card.getByRole('button', { name: 'Move down: Price' });
  await tabTo(down);
  await press('Enter');
  await expect(down).toBeFocused();
  await press('End');
  await expect(card.getByText('Price is number 3 of 3')).toBeAttached();

  await tabTo(card.getByRole('radio', { name: 'Sand' }));
  await press('ArrowRight');
  await tabTo(card.getByRole('checkbox', { name: 'Other' }));
  await press('Space');
  await tabTo(card.getByLabel('Your answer'));
  await keyboard.type('Pool table');
  await expect.poll(value).toMatchObject({
    stay: { welcome: 'Fair', food: null },
    stars: 3,
    again: 0,
    matters: ['Quiet', 'View', 'Price'],
    walls: 'sage',
    used: ['Pool table'],
  });
});

test('tabs, a datetime and a signature', async ({ page }) => {
  const { card, keyboard, tabTo, press, value } = await exhibit(page, 'Tabs, a moment and a signature');
  await tabTo(card.getByRole('tab', { name: 'Handover' }));
  await press('ArrowRight');
  await expect(card.getByRole('tab', { name: 'Remarks' })).toBeFocused();
  await expect(card.getByLabel('Damage seen')).toBeVisible();
  await press('Home');
  await expect(card.getByLabel('Damage seen')).toBeHidden();
  await press('Tab');
  await keyboard.type('3/9/2026');
  await tabTo(card.getByLabel('Time', { exact: true }));
  await keyboard.type('2:30 pm');
  await tabTo(card.getByLabel('Or type your name'));
  await keyboard.type('Jo');
  await expect(card.getByRole('img', { name: 'Signed' })).toBeVisible();
  await expect.poll(value).toMatchObject({
    at: expect.stringMatching(/^2026-03-09T14:30:00[+-]/),
    signature: expect.stringMatching(/^data:image\/png;base64,/),
  });
});
