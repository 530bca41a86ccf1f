import { defineConfig } from '@playwright/test';
import type { Options } from './apps/showcase/e2e/browsers/tab.ts';
import chromium from './playwright.config.ts';
import { BROWSERS, programsOf } from './tools/webdriver.ts';

for (const browser of BROWSERS) programsOf(browser);

// Playwright is only the runner here. It drives its own patched builds, so the machine's browsers get WebDriver.
export default defineConfig<object, Options>({
  ...chromium,
  testMatch: '*.browser.ts',
  projects: BROWSERS.map((name) => ({ name, workers: 1, use: { engine: name } })),
  use: { baseURL: chromium.use?.baseURL },
});
