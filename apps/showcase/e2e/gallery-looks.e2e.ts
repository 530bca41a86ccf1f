import { expect } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { part } from './form-actions';
import { exhibit, openGallery } from './gallery-page';

const LOOKS = [
  { name: 'light', colorScheme: 'light', query: '', width: 1280 },
  { name: 'dark, filled boxes, on a phone', colorScheme: 'dark', query: '&appearance=fill', width: 360 },
  { name: 'right to left, on a phone', colorScheme: 'light', query: '&locale=ar', width: 360 },
] as const;

for (const { name, colorScheme, query, width } of LOOKS) {
  test.describe(name, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const state of ['empty', 'invalid', 'disabled', ...(query ? [] : ['filled', 'display'])]) {
      test(`the ${state} gallery is accessible and fits`, async ({ page }) => {
        await openGallery(page, `?state=${state}${query}`);
        if (state === 'invalid') expect(await part(page, 'error').count()).toBeGreaterThan(30);
        if (state === 'disabled') await expect(page.locator('sf-form :is(input, textarea):enabled')).toHaveCount(0);
        await expectAccessible(page);
      });
    }
  });
}

test('open lists and the calendar are accessible, and follow the direction of the form', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const { card, tabTo, press } = await exhibit(page, 'Lists', '&locale=ar');
  await tabTo(card.getByRole('combobox', { name: 'Supplier' }));
  await press('ArrowDown');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveCSS('direction', 'rtl');
  await expectAccessible(page);

  await exhibit(page, 'Numbers, dates and times', '&locale=ar');
  await page.getByLabel('Stay').press('Alt+ArrowDown');
  await expect(page.getByRole('dialog')).toHaveCSS('direction', 'rtl');
  await expect(page.getByRole('button', { name: 'الشهر التالي' })).toBeVisible();
  await expectAccessible(page);
});

const BOX_HEIGHTS: Record<string, number> = { material: 56, html: 40, bootstrap: 38 };
const ONE_LINE_BOXES = [
  ':is(sfm-input, sfm-select, sfm-datepicker):not(.sfm-cell *) .mdc-text-field',
  ':is(sfh-input, sfh-select, sfh-datepicker, sfh-chips) :is(.sfh-box, .sfh-select, .sfh-chips, .sfh-label + .sfh-control)',
];

for (const appearance of ['outline', 'fill']) {
  test(`boxes of one line are equally tall (${appearance})`, async ({ page }, { project }) => {
    await openGallery(page, `?appearance=${appearance}`);
    const heights = await page
      .locator(`:is(${ONE_LINE_BOXES}):visible`)
      .evaluateAll((boxes) => boxes.map((box) => Math.round(box.getBoundingClientRect().height)));
    expect([heights.length > 15, new Set(heights)]).toEqual([true, new Set([BOX_HEIGHTS[project.name]])]);
  });
}
