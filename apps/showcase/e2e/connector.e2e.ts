import { expect } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { box, button, choose, fill, formOn, rowsOf, submit } from './form-actions';

test('the fields follow the kind of authentication, inside the host form and its template', async ({ page }) => {
  await page.goto('/connector');
  await expect(page.getByRole('region', { name: 'Config' })).toContainText('"oneOf"');
  await expect(page.locator('.endpoint').getByRole('textbox', { name: 'Base URL' })).toBeVisible();
  await fill(page, { 'Connector name': '  ' });
  await expect(page.getByText('Give the connector a name.')).toBeVisible();
  await fill(page, { 'Connector name': 'Stock' });
  await expect(page.getByText('The host form is invalid and dirty.')).toBeVisible();
  await button(page, 'Save').click();
  await expect(box(page, 'Base URL')).toBeFocused();
  await expectAccessible(page);

  await choose(box(page, 'Kind'), 'API key');
  await fill(page, { 'Base URL': 'https://stock.example', Key: 'left-behind' });
  await choose(box(page, 'Kind'), 'User and password');
  await fill(page, { User: 'robot', Password: 'long enough' });
  await page.locator('.endpoint').getByRole('switch', { name: 'Enabled' }).click();
  await expect(page.getByText('The host form is valid')).toBeVisible();

  const { status, reply } = await submit(page, 'Save', 'connectors');
  expect(status).toBe(201);
  expect(reply.value).toEqual({
    name: 'Stock',
    revision: 1,
    settings: {
      baseUrl: 'https://stock.example',
      enabled: false,
      auth: { kind: 'basic', user: 'robot', password: 'long enough' },
      timeout: 30,
    },
  });
});

test('the schema is replaced while the user types, and no letter is lost', async ({ page }) => {
  await page.goto('/connector');
  await button(page, 'Replace the schema in 3 seconds').click();
  await box(page, 'Base URL').click();
  let typed = 'https://example.com/';
  await page.keyboard.type(typed);
  await expect(box(page, 'Retries')).toBeHidden();
  while (!(await box(page, 'Retries').isVisible())) {
    await page.keyboard.type('a', { delay: 30 });
    typed += 'a';
  }
  await page.keyboard.type('/end');
  await expect(box(page, 'Base URL')).toBeFocused();
  await expect(box(page, 'Base URL')).toHaveValue(`${typed}/end`);

  await choose(box(page, 'Kind'), 'OAuth 2');
  await fill(page, {
    'Connector name': 'New',
    'Client ID': 'id',
    'Client secret': 'long enough',
    'Token URL': 'https://example.com/token',
  });
  expect((await submit(page, 'Save', 'connectors')).reply.value).toMatchObject({
    revision: 2,
    settings: { retries: 3, auth: { kind: 'oauth' } },
  });
});

test('header names are unique, and Reset returns to the last saved state', async ({ page }) => {
  const stored = await (await page.request.get('/api/connectors/1')).json();
  const { id } = await (await page.request.post('/api/connectors', { data: stored.value })).json();
  await page.goto(`/connector?id=${id}`);
  const headers = rowsOf(page, 'Headers');
  await expect(box(page, 'Key').first()).toHaveValue('not-a-real-key');
  await button(page, 'Add a header').click();
  await fill(headers.nth(1), { Key: 'Accept', Value: 'eu' });
  await button(page, 'Save').click();
  await expect(formOn(page).getByText('must be different in each row')).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Reset').click();
  await expect(headers).toHaveCount(1);

  await button(page, 'Add a header').click();
  await fill(headers.nth(1), { Key: 'X-Region', Value: 'eu' });
  const { reply } = await submit(page, 'Save', 'connectors');
  expect(reply.value.settings.headers).toEqual({ Accept: 'application/json', 'X-Region': 'eu' });
  await expect(page.getByText('Saved as connector')).toBeVisible();

  await fill(page, { 'Connector name': 'Renamed', 'Time-out': '5' });
  await expect(page.getByText('Saved as connector')).toBeHidden();
  await button(headers.nth(1), 'Remove').click();
  await button(page, 'Reset').click();
  await expect(box(page, 'Connector name')).toHaveValue('Billing');
  await expect(box(page, 'Time-out')).toHaveValue('30');
  await expect(box(headers.nth(1), 'Key')).toHaveValue('X-Region');
  await expect(page.getByText('The host form is valid and pristine.')).toBeVisible();
});
