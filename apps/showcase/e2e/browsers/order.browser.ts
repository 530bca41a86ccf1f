import { expect } from '@playwright/test';
import { KITS, test } from './tab';

for (const kit of KITS) {
  test(`an order is filled in and stored by the server: ${kit}`, async ({ tab, request }) => {
    const { form } = tab;
    await tab.open('/', kit);
    await form.box('Name').fill('Test customer');
    await form.box('E-mail').fill('customer@example.com');
    await form.box('Country').choose('United States');
    await form.box('State').fill('Ohio');
    await form.box('Country').choose('France');

    await form.button('Add an item').click();
    const row = form.find(':is(sfm-array-row, .sfh-row):nth-of-type(2)');
    await row.box('Product').fill('Bulb');
    await row.box('Quantity').fill('3');
    await row.box('Price').fill('0.1');
    await expect.poll(() => form.box('Total').evaluate(({ value }) => value)).toBe('€96.12');

    await form.button('Place the order').click();
    const id = (await tab.find('.notice').text()).match(/Saved as order (\w+)/)?.[1];
    const { value } = await (await request.get(`/api/orders/${id}`)).json();
    expect(value).toMatchObject({
      name: 'Test customer',
      country: 'FR',
      items: [{ amount: 79.8 }, { product: 'Bulb', amount: 0.3 }],
      total: 96.12,
    });
    expect(value).not.toHaveProperty('state');
  });
}
