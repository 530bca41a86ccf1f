import { expect, type Locator, type Page } from '@playwright/test';

/** Opens the gallery, and waits until all of its forms are drawn. */
export async function openGallery(page: Page, query = ''): Promise<void> {
  await page.goto(`/gallery${query}`);
  await page.waitForLoadState('networkidle');
  await expect(page.getByText('Team name', { exact: true }).first()).toBeAttached();
  await expect(page.getByText('Song', { exact: true })).toBeAttached();
}

/** One of the gallery's forms, worked by keyboard alone. */
export async function exhibit(page: Page, title: string, query = '') {
  await page.goto(`/gallery?only=${encodeURIComponent(title)}${query}`);
  const card = page.getByRole('region', { name: title, exact: true });
  await page.waitForLoadState('networkidle');
  await page.getByRole('button', { name: 'Skip to the page' }).press('Enter');
  const { keyboard } = page;
  return {
    card,
    keyboard,
    value: async (): Promise<unknown> => JSON.parse((await card.locator('pre').textContent()) ?? ''),
    async press(...keys: string[]): Promise<void> {
      for (const key of keys) await keyboard.press(key, { delay: 20 });
    },
    /** Presses Tab until the control has the focus. */
    async tabTo(control: Locator, key = 'Tab'): Promise<void> {
      await expect(control).toBeAttached();
      const focused = () => control.evaluate((element) => element === document.activeElement);
      for (let presses = 0; presses < 25 && !(await focused()); presses++) await keyboard.press(key);
      await expect(control).toBeFocused();
    },
  };
}
