import { expect } from '@playwright/test';
import { expectAccessible, switchServer, test } from './checked-page';
import { box, button, choose, expectValue, fill, formOn, radio, rowsOf, submit } from './form-actions';

const customer = { Name: 'Test customer', 'E-mail': 'customer@example.com' };

test.beforeEach(({ page }) => page.goto('/'));

test('an order is filled in, validated by the server, stored and opened again', async ({ page }) => {
  await fill(page, customer);
  await expect(box(page, 'State')).toBeHidden();
  await choose(box(page, 'Country'), 'United States');
  await expect(box(page, 'State')).toBeVisible();
  await expectValue(page, { taxRate: 0 });
  await choose(box(page, 'Country'), 'France');

  await button(page, 'Add an item').click();
  await fill(rowsOf(page, 'Items').nth(1), { Product: 'Bulb', Quantity: '3', Price: '0.1' });
  await expectValue(page, { items: [{ amount: 79.8 }, { amount: 0.3 }], net: 80.1, taxRate: 20, total: 96.12 });
  await expectAccessible(page);

  const { status, reply } = await submit(page, 'Place the order', 'orders');
  expect(status).toBe(201);
  expect(reply.value).toMatchObject({ name: 'Test customer', total: 96.12 });
  expect(reply.value).not.toHaveProperty('state');

  await Promise.all([page.waitForEvent('load'), page.getByRole('link', { name: 'Open it again' }).click()]);
  await expect(box(rowsOf(page, 'Items').nth(1), 'Product')).toHaveValue('Bulb');
  await expectValue(page, reply.value);
});

test('"Saved" comes into view beside the focus, and goes at the next edit', async ({ page }) => {
  const saved = page.getByText('Saved as order');
  await page.setViewportSize({ width: 360, height: 640 });
  await fill(page, customer);
  await box(page, 'Name').press('Enter');
  await expect(saved).toBeInViewport({ ratio: 1 });
  await expect(box(page, 'Name')).toBeInViewport();
  await page.keyboard.type('x');
  await expect(saved).toBeHidden();

  const place = button(page, 'Place the order');
  await place.evaluate((element) => element.scrollIntoView({ block: 'end' }));
  await place.press('Enter');
  await expect(saved).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => (await saved.boundingBox())!.y - (await place.boundingBox())!.y)
    .toBeGreaterThan((await place.boundingBox())!.height);
});

test('a refused submit focuses the first error, and the Valibot rule spans two fields', async ({ page }) => {
  await button(page, 'Place the order').click();
  await expect(box(page, 'Name')).toBeFocused();
  await fill(page, { ...customer, Quantity: '100' });
  await expect(formOn(page)).toContainText('Orders over €1,000 are paid by card.');
  await expectAccessible(page);
  await radio(page, 'Payment', 'Card').check();
  expect((await submit(page, 'Place the order', 'orders')).status).toBe(201);
});

test('a failing server blocks the order and loses nothing, and the next submit tries again', async ({
  page,
  expectStatus,
}) => {
  expectStatus(503);
  await fill(page, customer);
  await switchServer(page, 'Failing');
  await choose(box(page, 'Country'), 'Switzerland');
  await button(page, 'Place the order').click();
  await expect(box(page, 'Tax rate')).toHaveAttribute('aria-invalid', 'true');
  await expect(box(page, 'Tax rate')).toBeFocused();
  await switchServer(page, 'Normal');
  expect((await submit(page, 'Place the order', 'orders')).reply.value).toMatchObject({
    name: 'Test customer',
    taxRate: 8.1,
  });
});

test('with a slow server, the submit waits for the tax rate', async ({ page }) => {
  await fill(page, customer);
  await switchServer(page, 'Slow');
  await choose(box(page, 'Country'), 'France');
  expect((await submit(page, 'Place the order', 'orders')).sent).toMatchObject({ taxRate: 20, total: 95.76 });
});

test('the page is served under a strict policy, and shows its config', async ({ page }) => {
  const policy = (await page.request.get('/')).headers()['content-security-policy'];
  expect(policy).toContain("require-trusted-types-for 'script'");
  expect(policy).not.toContain('unsafe');
  await page.getByRole('tab', { name: 'Config' }).click();
  await expect(page.getByRole('region', { name: 'Config' })).toContainText('export const order = defineForm({');
});

test('every page fits a phone, in the dark', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('button', { name: /^Theme:/ }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  for (const name of [
    'Purchase order',
    'Insurance quote',
    'Onboarding',
    'Clinical visit',
    'Connector',
    'Survey',
    'Rules',
    'Playground',
    'Order',
  ]) {
    await button(page, 'Pages').click();
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.getByRole('link', { name, exact: true, includeHidden: true })).toHaveAttribute(
      'aria-current',
      'page',
    );
    await expect(formOn(page).locator('input').first()).toBeVisible();
    await expectAccessible(page);
  }
});
