import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { box, fill, formOn } from './form-actions';

const EXAMPLES = ['/', '/purchase-order', '/insurance', '/onboarding', '/clinical-visit', '/connector', '/play'];
const CONTROL = {
  Material: '.mat-mdc-input-element',
  HTML: '.sfh-control:not(.form-control)',
  Bootstrap: '.form-control',
};

async function switchKit(page: Page, kit: keyof typeof CONTROL): Promise<void> {
  await page.getByRole('button', { name: /^Kit:/ }).click();
  await page.getByRole('menuitemradio', { name: kit }).click();
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(formOn(page).locator(CONTROL[kit]).first()).toBeVisible();
}

test('switching the kit keeps what was typed, also text that is no value yet', async ({ page }) => {
  const typed = { 'Full name': 'Ann', Price: '12x', 'Ordered on': '31/31/' };
  await page.goto('/gallery');
  await fill(page, typed);
  for (const kit of ['HTML', 'Bootstrap', 'Material'] as const) {
    await switchKit(page, kit);
    for (const [label, text] of Object.entries(typed)) await expect(box(page, label)).toHaveValue(text);
    await expect(box(page, 'Price')).toHaveAttribute('aria-invalid', 'true');
  }
});

test('the address names the kit, which stays from page to page and over a reload', async ({ page }) => {
  await page.goto('/insurance?kit=bootstrap');
  await expect(formOn(page).locator(CONTROL.Bootstrap).first()).toBeVisible();
  await switchKit(page, 'HTML');
  await expect(page).toHaveURL('/insurance?kit=html');
  await page.getByRole('link', { name: 'Onboarding' }).click();
  await expect(page).toHaveURL('/onboarding');
  await page.reload();
  await expect(formOn(page).locator(CONTROL.HTML).first()).toBeVisible();
});

for (const [kit, colorScheme, width] of [
  ['HTML', 'light', 360],
  ['Bootstrap', 'dark', 1280],
] as const) {
  test(`every example is accessible in the ${kit} kit, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const path of EXAMPLES) {
      await page.goto(`${path}?kit=${kit.toLowerCase()}`);
      await page.waitForLoadState('networkidle');
      await expect(formOn(page).locator(CONTROL[kit]).first()).toBeVisible();
      await expectAccessible(page);
    }
  });
}
