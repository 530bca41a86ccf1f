import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { box, button, fill, formOn, submit } from './form-actions';

const questions = (page: Page) => formOn(page).getByRole('radiogroup');
const tick = (page: Page, name: string) => page.getByRole('checkbox', { name });

/** Answers the questions of the two matrices from one up to another. */
async function answer(page: Page, from: number, to: number, name: string): Promise<void> {
  for (let index = from; index < to; index++) await questions(page).nth(index).getByRole('radio', { name }).check();
}

async function drag(page: Page, from: { x: number; y: number }, right: number, down: number): Promise<void> {
  await page.mouse.move(from.x + 12, from.y + 20);
  await page.mouse.down();
  await page.mouse.move(from.x + 12 + right, from.y + 20 + down, { steps: 8 });
  await page.mouse.up();
}

test.beforeEach(({ page }) => page.goto('/survey'));

test('a matrix has no score until all is answered, and is a table only where there is room', async ({ page }) => {
  await answer(page, 0, 7, 'Most days');
  await expect(box(page, 'Energy, out of 24')).toHaveValue('');
  await button(page, 'Next').click();
  const open = questions(page).nth(7);
  await expect(open.getByRole('radio').first()).toBeFocused();
  await expect(open).toHaveAccessibleDescription('Choose an answer');
  await page.keyboard.press('Space');
  await expect(box(page, 'Energy, out of 24')).toHaveValue('14');

  const lines = () =>
    open.getByRole('radio').evaluateAll((all) => new Set(all.map((each) => each.getBoundingClientRect().top)).size);
  expect(await lines()).toBe(1);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(lines).toBe(4);
  await expect(open.getByRole('radio').first()).toBeFocused();
  await expectAccessible(page);
});

test('a survey is filled, reviewed, checked by the server, opened again and printed', async ({ page }) => {
  await answer(page, 0, 16, 'Some days');
  await button(page, 'Next').click();
  await page.getByRole('radio', { name: '7 of 10' }).check();
  const sleep = formOn(page).getByRole('listitem').filter({ hasText: 'Sleep' });
  await drag(page, (await sleep.boundingBox())!, 0, 105);

  await tick(page, 'Walking').check();
  await tick(page, 'None of these').check();
  await expect(tick(page, 'Walking')).not.toBeChecked();
  await tick(page, 'Something else').check();
  await expect(tick(page, 'None of these')).not.toBeChecked();
  await fill(page, { 'Your answer': 'Baking', Date: '2099-10-25', Time: '1:30 am' });
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Earlier/ }).click();

  const pad = formOn(page).locator('canvas');
  await pad.hover();
  await drag(page, (await pad.boundingBox())!, 150, 40);
  await button(page, 'Next').click();
  await expect(formOn(page).getByRole('img', { name: 'Signed' })).toBeVisible();
  await expectAccessible(page);

  const { sent, reply } = await submit(page, 'Send the answers', 'surveys');
  expect(reply.value).toMatchObject({
    energyScore: 8,
    strainScore: 8,
    overall: 7,
    wishes: ['Exercise', 'Company', 'Sleep', 'Time alone'],
    habits: ['Baking'],
    call: '2099-10-25T01:30:00+01:00',
    signature: sent.signature,
  });
  const forged = { ...sent, wishes: ['Sleep'], energy: { ...sent.energy, rested: 9 }, signature: 'data:text/html,x' };
  const { errors } = await (await page.request.post('/api/surveys', { data: forged })).json();
  expect(errors.map(({ path }: { path: string }) => path)).toEqual(['energy.rested', 'wishes', 'signature']);

  await expect(page).toHaveURL(/id=/);
  await page.reload();
  await expect(box(page, 'Energy, out of 24')).toHaveValue('8');
  await page.getByRole('radio', { name: 'Read' }).click();
  await expect(formOn(page).getByRole('img', { name: 'Signed' })).toHaveAttribute('src', sent.signature);
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation')).toBeHidden();
  await expect(formOn(page).getByText('7 of 10')).toBeVisible();
  await expect(formOn(page)).not.toContainText('base64');
});
