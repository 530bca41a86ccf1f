import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { box, button, choose, formOn, submit } from './form-actions';

const sentence = (page: Page) => box(page, 'In words');

/** Adds a rule to the innermost group, whose button comes first. */
async function addRule(page: Page): Promise<void> {
  const kinds = page.getByRole('radiogroup', { name: 'Kind' });
  const before = await kinds.count();
  await button(page, 'Add a rule').first().click();
  await expect(kinds).toHaveCount(before + 1);
}

async function addGroup(page: Page): Promise<void> {
  await addRule(page);
  const before = await button(page, 'Add a rule').count();
  await page.getByRole('radio', { name: 'A group' }).last().check();
  await expect(button(page, 'Add a rule')).toHaveCount(before + 1);
}

async function addCondition(page: Page, subject: string, amount: string): Promise<void> {
  await addRule(page);
  await choose(box(page, 'What').last(), subject);
  await box(page, 'Amount').last().fill(amount);
}

test('a tree of seven levels is restated, fits a phone, and is stored and opened again', async ({ page }) => {
  await page.goto('/rules');
  await expect(sentence(page)).toHaveValue('Free shipping applies when the total is at least 50.');
  await expect(page.getByRole('radio', { name: 'A group' })).toBeVisible();
  for (let level = 0; level < 6; level++) await addGroup(page);
  await button(page, 'Save the rule').click();
  await expect(formOn(page)).toContainText('Add at least one rule');
  await page.getByRole('radio', { name: 'Any of these' }).last().check();
  await addCondition(page, 'the weight', '2');
  await addCondition(page, 'the item count', '3');
  const words =
    'Free shipping applies when the total is at least 50 and (the weight is at least 2 or the item count is at least 3).';
  await expect(sentence(page)).toHaveValue(words);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);

  const { sent, reply } = await submit(page, 'Save the rule', 'rules');
  expect(reply.value.sentence).toBe(words);
  const forged = JSON.parse(JSON.stringify(sent).replace('"amount":3', '"amount":-3'));
  const { errors } = await (await page.request.post('/api/rules', { data: forged })).json();
  expect(errors).toMatchObject([{ path: `when.rules.1${'.rules.0'.repeat(5)}.rules.1.amount`, kind: 'min' }]);
  await expect(page).toHaveURL(/id=/);
  await page.reload();
  await expect(box(page, 'Amount').last()).toHaveValue('3');
  await expect(sentence(page)).toHaveValue(words);
});

test('a condition that becomes a group and then a condition again has lost nothing', async ({ page }) => {
  await page.goto('/rules');
  await box(page, 'Amount').fill('75');
  await page.getByRole('radio', { name: 'A group' }).check();
  await expect(sentence(page)).toHaveValue('Free shipping applies when ….');
  await page.getByRole('radio', { name: 'A condition' }).check();
  await expect(sentence(page)).toHaveValue('Free shipping applies when the total is at least 75.');
  await expectAccessible(page);
});
