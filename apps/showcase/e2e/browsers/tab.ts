import { test as base, expect } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import type { WebDriver } from 'selenium-webdriver';
import { startBrowser, type Browser } from '../../../../tools/webdriver';
import { playgroundLink } from '../form-actions';
import { Part } from './part';
import { watchedSite } from './watched-site';

export const KITS = ['material', 'html'] as const;

export interface Options {
  engine: Browser;
}

type Site = Awaited<ReturnType<typeof watchedSite>>;

/** The browser's one tab. */
export class Tab extends Part {
  readonly form = this.find('sf-form');

  constructor(
    driver: WebDriver,
    private readonly site: Site,
  ) {
    super(driver);
  }

  async open(path: string, kit: (typeof KITS)[number] = 'material'): Promise<void> {
    this.site.kit = kit;
    // An address that differs only after the # would not load the page anew.
    await this.driver.get('about:blank');
    await this.driver.get(this.site.url + path);
    await this.form.find(kit === 'html' ? '[class*=sfh-]' : '[class*=sfm-], [class*=mat-]').element();
  }

  /** Draws a config in the playground. */
  play(config: object, kit?: (typeof KITS)[number]): Promise<void> {
    return this.open(playgroundLink(config), kit);
  }

  /** The JSON that the region of this name shows. */
  async json(region: string): Promise<unknown> {
    return JSON.parse((await this.find('[role=region]', region).text()) || 'null');
  }
}

/** A test in Firefox or WebKit that fails on any console error, CSP violation or failed request. */
export const test = base.extend<{ tab: Tab }, Options & { driver: WebDriver; site: Site }>({
  engine: ['firefox', { option: true, scope: 'worker' }],
  driver: [
    async ({ engine }, use) => {
      const browser = await startBrowser(engine);
      await use(browser.driver);
      await browser.stop();
    },
    { scope: 'worker' },
  ],
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const site = await watchedSite(project.use.baseURL as string);
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  async tab({ driver, site }, use, info) {
    await use(new Tab(driver, site));
    if (info.errors.length) await writeFile(info.outputPath('failed.png'), await driver.takeScreenshot(), 'base64');
    const logged = await driver.executeScript(() => {
      const errors = sessionStorage['errors'] ?? '';
      sessionStorage.clear();
      return errors;
    });
    expect({ logged, failed: site.failedRequests.splice(0) }).toEqual({ logged: '', failed: [] });
  },
});
