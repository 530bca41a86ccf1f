import { expect, type Locator, type Page } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import {
  box,
  button,
  choose,
  expectValue,
  fill,
  formOn,
  jsonIn,
  pick,
  rowsOf,
  sectionHead,
  submit,
} from './form-actions';

const line = (page: Page, index: number) => rowsOf(page, 'Lines').nth(index);
const deliveriesHead = (row: Locator) => sectionHead(row, 'Deliveries:');
const isRequired = (control: Locator) => control.evaluate((one) => one.matches(':required, [aria-required=true]'));

async function fillLine(row: Locator, product: string, quantity: string): Promise<void> {
  await pick(box(row, 'Product'), product);
  await fill(row, { Quantity: quantity });
  await deliveriesHead(row).click();
  await fill(row, { Date: '2027-05-03', Units: quantity });
}

test.describe('a new order', () => {
  test.beforeEach(({ page }) => page.goto('/purchase-order'));

  test('the supplier comes from a list of 10,000 that the server pages and searches', async ({ page }) => {
    const secondPage = page.waitForResponse(/\/api\/suppliers\?.*page=2/);
    await box(page, 'Supplier').click();
    await expect(page.getByRole('option', { name: 'Alder Bay Alloys' })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('listbox').evaluate((list) => (list.scrollTop = list.scrollHeight));
    expect((await (await secondPage).json()).total).toBe(10_000);
    await pick(box(page, 'Supplier'), 'Zephyr Wharf Tools');
    await expectValue(page, { supplier: 10_000 });
  });

  test('a product fills in a price that can be overridden, and totals are exact to the cent', async ({ page }) => {
    await pick(box(page, 'Product'), 'Aluminium anchor M3');
    await expectValue(page, { lines: [{ unitPrice: 8.36 }] });
    await fill(page, { 'Unit price': '1.15', Quantity: '3', Discount: '10' });
    await expectValue(page, {
      lines: [{ unitPrice: 1.15, lineTotal: 3.11 }],
      subtotal: 3.11,
      taxRate: 19,
      tax: 0.59,
      total: 3.7,
    });
    await choose(box(page, 'Deliver to'), 'Switzerland');
    await expectValue(page, { taxRate: 8.1, tax: 0.25, total: 3.36 });
    await pick(box(page, 'Product'), 'Aluminium anchor M4');
    await expectValue(page, { lines: [{ unitPrice: 15.67 }] });
  });

  test('rows are duplicated, moved and removed, and a product appears once only', async ({ page }) => {
    await pick(box(page, 'Product'), 'Brass hinge M6');
    await button(line(page, 0), 'Duplicate').click();
    await fill(line(page, 1), { Quantity: '7' });
    await button(page, 'Save').click();
    await expect(formOn(page).getByText('This product is on another line too.')).toHaveCount(2);
    await expectAccessible(page);
    await pick(box(line(page, 1), 'Product'), 'Steel nut M8');
    await expect(formOn(page).getByText('This product is on another line too.')).toHaveCount(0);

    await button(line(page, 1), 'Move up').click();
    await expect(box(line(page, 0), 'Product')).toHaveValue('Steel nut M8');
    await button(line(page, 1), 'Remove').last().click();
    await expectValue(page, { lines: [{ quantity: 7 }] });
  });

  test('deliveries must add up, a large order needs an approver, and a high discount only warns', async ({ page }) => {
    await pick(box(page, 'Supplier'), 'Maple Mill Metals');
    await fillLine(line(page, 0), 'Aluminium anchor M3', '10');
    await expect.poll(() => isRequired(box(page, 'Approver'))).toBe(false);
    await fill(page, { Quantity: '2000', Discount: '25' });
    await expect(formOn(page)).toContainText('Over 20% is unusual.');

    await button(page, 'Save').click();
    await expect(formOn(page)).toContainText('The deliveries must add up to 2,000.');
    await expect(formOn(page)).toContainText('Approver is required');
    await button(page, 'Add a delivery').click();
    await fill(rowsOf(line(page, 0), 'Deliveries').nth(1), { Date: '2027-06-01', Units: '1990' });
    await choose(box(page, 'Approver'), 'Finance director');

    const { status, reply } = await submit(page, 'Save', 'purchase-orders');
    expect(status).toBe(201);
    expect(reply.value).toMatchObject({ lines: [{ discount: 25, lineTotal: 12_540 }], total: 14_922.6 });

    // The line has an id now, so the next save updates it.
    await expect(page.getByText('Saved as purchase order')).toBeVisible();
    await fill(page, { Discount: '0' });
    const { sent } = await submit(page, 'Save', 'purchase-orders');
    expect(sent.lines.updated).toEqual([{ id: reply.value.lines[0].id, discount: 0, lineTotal: 16_720 }]);
  });
});

test('a line whose reply was lost is stored once, and one that was removed elsewhere is a conflict', async ({
  page,
  expectStatus,
}) => {
  expectStatus(412);
  expectStatus('net::ERR_FAILED');
  const { value } = await (await page.request.get('/api/purchase-orders/1')).json();
  const data = { ...value, lines: value.lines.slice(0, 2) };
  const { id, value: stored } = await (await page.request.post('/api/purchase-orders', { data })).json();
  const url = `/api/purchase-orders/${id}`;
  await page.goto(`/purchase-order?id=${id}`);
  await expect(rowsOf(page, 'Lines')).toHaveCount(2);
  await button(line(page, 1), 'Duplicate').first().click();
  await pick(box(line(page, 2), 'Product'), 'Steel nut M8');
  await page.route(`**${url}`, async (route) => (await route.fetch(), route.abort()), { times: 1 });
  await button(page, 'Save').click();
  await expect(formOn(page)).toContainText('The server did not answer');
  expect((await submit(page, 'Save', 'purchase-orders')).reply.value.lines).toHaveLength(3);

  await page.request.patch(url, { data: { lines: { removed: [stored.lines[0].id] } } });
  await fill(line(page, 0), { Discount: '5' });
  await button(page, 'Save').click();
  await expect(line(page, 0)).toContainText('Someone else removed this row');
});

test('an order of 200 lines opens, and only what changed is saved', async ({ page }) => {
  const productRequests: string[] = [];
  page.on('request', (request) => request.url().includes('/api/products') && productRequests.push(request.url()));
  const before = (await (await page.request.get('/api/purchase-orders/1')).json()).value;
  await page.goto('/purchase-order?id=1');
  await expect(box(line(page, 0), 'Product')).toHaveValue('Aluminium anchor M3');
  await expect(rowsOf(page, 'Lines')).toHaveCount(200, { timeout: 40_000 });
  expect(productRequests.filter((url) => url.includes('ids='))).toHaveLength(1);
  // The first page is asked for by the blank line that the form starts with, and once more by all loaded lines.
  expect(productRequests.filter((url) => !url.includes('ids=')).length).toBeLessThanOrEqual(2);
  expect(await jsonIn(page, 'Changes', 'Unsaved changes')).toEqual({});

  const discount = (before.lines[2].discount ?? 0) + 1;
  await fill(line(page, 2), { Discount: String(discount) });
  const { method, status, sent, reply } = await submit(page, 'Save', 'purchase-orders');
  expect([method, status]).toEqual(['PATCH', 200]);
  expect(Object.keys(sent).sort()).toEqual(['lines', 'subtotal', 'tax', 'total']);
  expect(sent.lines).toEqual({
    added: [],
    removed: [],
    updated: [{ id: 'line-3', discount, lineTotal: expect.any(Number) }],
  });
  expect(reply.value.lines).toEqual(before.lines.with(2, { ...before.lines[2], ...sent.lines.updated[0] }));
});
