import { expect } from '@playwright/test';
import { testLaunchOptions } from '../../../tools/chromium.ts';
import { test } from './checked-page';
import { playgroundLink } from './form-actions';

// As when a screen reader is running.
const launch = testLaunchOptions();
test.use({ launchOptions: { ...launch, args: [...(launch.args ?? []), '--force-renderer-accessibility'] } });

test('a screen reader is given the fields that are far off screen', async ({ page }) => {
  const fields = Array.from({ length: 120 }, (_, n) => ({ key: `f${n}`, type: 'input', label: `Field ${n}` }));
  await page.goto(playgroundLink({ fields }));
  await expect(page.locator('sf-form input')).toHaveCount(120, { timeout: 40_000 });
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const names = nodes
    .filter(({ role, ignored }) => !ignored && role?.value === 'textbox')
    .map(({ name }) => name?.value);
  expect(names).toEqual(expect.arrayContaining(fields.map(({ label }) => label)));
});
