import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import type { Result } from 'axe-core';
import { slowFrames } from './slow-frames';

/** Collects console errors, uncaught errors and CSP violations, which Chromium logs as errors. */
export function watchErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  return errors;
}

interface Fixtures {
  /** Chromium logs every failed status, and every request that fails, as an error. A test that provokes one names it here. */
  expectStatus: (status: number | `net::${string}`) => void;
}

/** A test that fails on any console error or CSP violation. */
export const test = base.extend<Fixtures>({
  expectStatus: [
    async ({ page }, use) => {
      if (process.env['E2E_LAG']) await slowFrames(page, Number(process.env['E2E_LAG']));
      const errors = watchErrors(page);
      const provoked: string[] = [];
      await use((status) =>
        provoked.push(
          `Failed to load resource: ${typeof status === 'number' ? 'the server responded with a status of ' : ''}${status}`,
        ),
      );
      expect(errors.filter((error) => !provoked.some((line) => error.startsWith(line)))).toEqual([]);
    },
    { auto: true },
  ],
});

export const describeViolations = (violations: readonly Result[]): string[] =>
  violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 300)}`));

/** Fails on an axe violation, or when the page scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  // Half-faded text would be measured as low contrast.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(({ playState, effect }) => playState !== 'running' || effect?.getTiming().iterations === Infinity),
  );
  // The pages have no frames, which is all that the other mode is for, and describing what passes takes seconds.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.analyze();
  expect(describeViolations(violations)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

/** Uses the switch in the top bar. */
export async function switchServer(page: Page, mode: 'Normal' | 'Slow' | 'Failing'): Promise<void> {
  await page.getByRole('button', { name: /^Server:/ }).click();
  await page.getByRole('menuitemradio', { name: mode }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}
