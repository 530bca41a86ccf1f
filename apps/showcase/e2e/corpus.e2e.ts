import { expect, test, type Page } from '@playwright/test';
import axe from 'axe-core';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeViolations, watchErrors } from './checked-page';
import { dropFile } from './drop-file';

const corpus = process.env['CORPUS_DIR'];
const FOLDERS = { 'ng-forge/configs': 192, 'ng-dynamic-json-form': 26, 'json-schema': 10, formly: 18, jsonforms: 43 };
/** These use no field type that the others lack, so one kit draws them, to save time. */
const IN_MATERIAL_ALONE = ['formly', 'jsonforms'];

/** The playground grants no other origin, so a config's public URLs are pointed at a stub on its own. */
const withLocalUrls = (text: string) => text.replace(/("url":\s*")https?:\/\//g, '$1/stub/');

const hidesEveryField = (text: string): boolean =>
  JSON.parse(text).fields?.every(({ hidden }: { hidden?: unknown }) => hidden === true);

async function stubRequests(page: Page, origin: string): Promise<void> {
  await page.route('**', (route) => {
    const request = route.request();
    if (!['xhr', 'fetch'].includes(request.resourceType()) && request.url().startsWith(origin)) return route.continue();
    const json = /\/(countries|states|cities)\.json/.test(request.url()) ? [] : { posts: [], products: [] };
    return route.fulfill({ json });
  });
}

/** Resolves once the form's elements have stopped changing: all its field types are loaded and all slices drawn. */
function drawn(page: Page): Promise<void> {
  return page.locator('sf-form').evaluate(async (form) => {
    let count = -1;
    for (let still = 0; still < 4; still++) {
      await new Promise(requestAnimationFrame);
      const now = form.querySelectorAll('*').length;
      if (now !== count) [count, still] = [now, 0];
    }
  });
}

/** The playground shows what it would otherwise log. */
const problemsOn = (page: Page) => page.locator('.notice.problem, .diagnostics li:has(.error)').allTextContents();

/** With axe loaded once, since loading it for each of some hundred configs would take minutes. */
async function violationsInForm(page: Page): Promise<string[]> {
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run('sf-form', {
      resultTypes: ['violations'],
      // A config names the element of a heading, and four of them skip a level. No kit may change that.
      rules: { 'heading-order': { enabled: false } },
    }),
  );
  return describeViolations(violations);
}

for (const [folder, size] of corpus ? Object.entries(FOLDERS) : []) {
  const tag = IN_MATERIAL_ALONE.includes(folder) ? ['@material'] : [];
  test(
    `all ${size} configs of ${folder} draw with no console error`,
    { tag },
    async ({ page, baseURL }, { project }) => {
      test.setTimeout(240_000);
      const directory = join(corpus!, folder);
      const names = readdirSync(directory).filter((name) => name.endsWith('.json'));
      expect(names.length).toBeGreaterThanOrEqual(size);
      const errors = watchErrors(page);
      await stubRequests(page, baseURL!);
      await page.goto('/play');
      if (project.name === 'html') await page.evaluate(axe.source);

      const faults: string[] = [];
      let underNgForge = 0;
      for (const name of names) {
        const previous = await page.$('sf-form');
        const text = readFileSync(join(directory, name), 'utf8');
        await dropFile(page, name, withLocalUrls(text));
        if (previous) await page.waitForFunction((form) => !form.isConnected, previous);
        try {
          const fields = page.locator('sf-form .sf-field');
          if (!hidesEveryField(text)) await fields.first().waitFor({ timeout: 10_000 });
          await drawn(page);
          if (hidesEveryField(text)) await expect(fields).toHaveCount(0);
        } catch {
          errors.push('The wrong fields were drawn, or none.');
        }
        if (folder.startsWith('ng-forge') && (await page.locator('.page-header [role=switch]').isChecked()))
          underNgForge++;
        if (tag.length && !(await page.getByText(/Imported from (formly|JSON Forms)/).isVisible()))
          errors.push('It was not imported.');
        if (project.name === 'html') errors.push(...(await violationsInForm(page)));
        errors.push(...(await problemsOn(page)));
        faults.push(...errors.splice(0).map((error) => `${name}: ${error}`));
      }
      expect(faults).toEqual([]);
      // The others are plain: nothing in them tells whose they are.
      if (folder.startsWith('ng-forge')) expect(underNgForge).toBeGreaterThanOrEqual(135);
    },
  );
}

if (corpus) {
  test(
    'every request body of the Petstore draws with no console error',
    { tag: '@material' },
    async ({ page, baseURL }) => {
      const errors = watchErrors(page);
      await stubRequests(page, baseURL!);
      await page.goto('/play');
      await dropFile(page, 'petstore.yaml', readFileSync(join(corpus, 'openapi/petstore.yaml')));
      const operation = page.getByRole('combobox', { name: 'Operation' });
      await expect(operation.locator('option')).toHaveCount(7);
      for (const route of await operation.locator('option').allTextContents()) {
        const previous = await page.$('sf-form');
        await operation.selectOption(route);
        await page.waitForFunction((form) => !form?.isConnected, previous);
        await page.locator('sf-form .sf-field').first().waitFor();
        await drawn(page);
        expect([...errors, ...(await problemsOn(page))], route).toEqual([]);
      }
    },
  );
}
