import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './checked-page';

test.use({ hasTouch: true, viewport: { width: 1400, height: 900 } });

async function play(page: Page, fields: readonly object[]): Promise<Locator> {
  await page.goto(`/play#${encodeURIComponent(JSON.stringify({ fields }))}`);
  return page.locator('sf-form');
}

async function middleOf(target: Locator): Promise<{ x: number; y: number }> {
  await target.hover();
  const box = (await target.boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** A double click with time for the page to change between its halves. */
async function doubleClick(target: Locator, changed: () => Promise<void>): Promise<void> {
  const { mouse } = target.page();
  await target.click();
  await changed();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

test('a click goes to what was pressed, though that has moved since', async ({ page }) => {
  const form = await play(page, [
    { key: 'password', type: 'input', label: 'Password', errorDisplay: 'all', validators: ['passwordStrength'] },
    { key: 'agree', type: 'checkbox', label: 'I agree' },
  ]);
  const [password, agree] = [form.getByLabel('Password'), form.getByRole('checkbox')];
  await password.fill('a');
  await agree.hover();
  await page.mouse.down();
  await expect(password).toHaveAttribute('aria-invalid', 'true');
  await page.mouse.up();
  await expect(agree).toBeChecked();

  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [await middleOf(agree)] });
  await password.evaluate((box) => (box.closest<HTMLElement>('.sf-field')!.style.marginBottom = '80px'));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(agree).not.toBeChecked();
});

test('a double click removes one row or chip, and turns one page', async ({ page }) => {
  const value = ['aa', 'bb', 'cc', 'dd'];
  const step = (label: string) => ({ type: 'page', label, fields: [{ key: label, type: 'input', label: 'Text' }] });
  const form = await play(page, [
    { key: 'rows', type: 'array', template: { key: 'name', type: 'input', label: 'Name' }, value },
    { key: 'tags', type: 'chips', label: 'Tags', value },
    ...['One', 'Two', 'Three', 'Four'].map(step),
  ]);
  const rows = form.getByRole('button', { name: 'Remove', exact: true });
  const chips = form.getByRole('button', { name: /^Remove (\w)\1$/ });
  for (const removers of [rows, chips]) {
    await doubleClick(removers.first(), () => expect(removers).toHaveCount(3));
    await removers.first().click();
    await expect(removers).toHaveCount(2);
  }

  const current = form.locator('[aria-current=step]');
  const next = form.getByRole('button', { name: 'Next' });
  await next.click();
  await expect(current).toContainText('Two');
  await doubleClick(next, () => expect(current).toContainText('Three'));
  await form.getByRole('button', { name: 'Back' }).press('Enter');
  await expect(current).toContainText('Two');
  await expect(rows).toHaveCount(2);
  await expect(chips).toHaveCount(2);
});

test('a dialog around the form gets no Escape that a calendar or a drag has used', async ({ page }) => {
  const form = await play(page, [
    { key: 'day', type: 'datepicker', label: 'Day' },
    { key: 'rank', type: 'ranking', label: 'Rank', options: ['a', 'b'] },
  ]);
  const calendar = page.getByRole('dialog');
  await form.getByRole('button', { name: 'Open calendar' }).click();
  await expect(calendar.locator('td :focus')).toBeVisible();
  const escapes = await page.evaluateHandle(() => {
    const events: Event[] = [];
    addEventListener('keydown', (event) => events.push(event), true);
    return events;
  });
  await page.keyboard.press('Escape');
  await expect(calendar).toBeHidden();
  await form.locator('[class*=rank-grip]').first().hover();
  await page.mouse.down();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  expect(await escapes.evaluate((events) => events.map((event) => event.defaultPrevented))).toEqual([
    true,
    true,
    false,
  ]);
});
