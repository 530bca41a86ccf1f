import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect as expectPage, type Page } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumLaunchOptions } from '../chromium.ts';
import { pages } from '../docs/pages.ts';
import { serveFolder } from '../static-server.ts';
import { packageNames, root } from '../workspace.ts';

// Outside the checkout, so that nothing resolves to its node_modules by luck.
const scratch = mkdtempSync(join(tmpdir(), 'signal-forms-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd })).stdout.trim();
  } catch (error) {
    throw new Error(`${error}\n${(error as { stdout: string }).stdout}`, { cause: error });
  }
}

const versions: Record<string, string> = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies;

/** What `ng new` and `ng add @angular/material` install, at the versions that the workspace is tested with. */
const angularApplication = {
  '@angular/cli': versions['@angular/build'],
  ...Object.fromEntries(
    ['build', 'cdk', 'common', 'compiler', 'compiler-cli', 'core', 'forms', 'material', 'platform-browser']
      .map((name) => `@angular/${name}`)
      .concat('rxjs', 'tslib', 'typescript')
      .map((name) => [name, versions[name]]),
  ),
};

async function createProject(template: string, dependencies: object, packages: string[]): Promise<string> {
  const folder = mkdtempSync(join(scratch, template));
  cpSync(join(import.meta.dirname, 'consumers', template), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return folder;
}

async function tarballs(): Promise<string[]> {
  const files = await run(scratch, 'npm', 'pack', ...packageNames.map((name) => join(root, 'dist', name)));
  return files.split('\n').map((file) => join(scratch, file));
}

async function gitUrls(): Promise<string[]> {
  await run(scratch, 'git', 'clone', '--quiet', '--no-tags', root, 'clone');
  const urls = await run(scratch, 'node', join(import.meta.dirname, 'release-git.ts'), '--repository', 'clone');
  return urls.split('\n');
}

/** Builds an application and opens it. `errors` gets what the page reports. */
async function buildAndOpen(project: string, ...flags: string[]): Promise<{ page: Page; errors: string[] }> {
  await run(project, join(project, 'node_modules/.bin/ng'), 'build', ...flags);
  const server = await serveFolder(join(project, 'dist/browser'));
  onTestFinished(server.close);
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.url);
  return { page, errors };
}

describe.each([
  ['tarballs', tarballs],
  ['git URLs', gitUrls],
])('installed from %s', (_, publish) => {
  let runtime: string, material: string, html: string;
  beforeAll(async () => void ([runtime, material, html] = await publish()));

  it('validates data and runs the command in a plain Node project', async () => {
    const project = await createProject('node-project', {}, [runtime]);
    const validate = async (email: string) => JSON.parse(await run(project, 'node', 'validate.mjs', email));
    const command = (...args: string[]) => run(project, join(project, 'node_modules/.bin/signal-forms'), ...args);

    expect(await validate('ann@example.com')).toEqual({ ok: true, value: { email: 'ann@example.com' } });
    expect(await validate('ann')).toMatchObject({ ok: false, errors: [{ path: 'email', kind: 'email' }] });
    await command('check', 'signup.json');
    expect(await command('test', 'signup.scenario.json')).toContain('1 passed, 0 failed');
    expect(await run(project, 'node', '-p', "require('signal-forms-runtime/config.schema.json').$schema")).toContain(
      'json-schema.org',
    );
    expect(existsSync(join(project, 'node_modules/@angular/compiler'))).toBe(false);
  });

  it('builds and shows a form in a fresh Angular application', async () => {
    const project = await createProject('angular-app', angularApplication, [runtime, material]);
    const { page, errors } = await buildAndOpen(project);
    await page.getByLabel('Name').fill('Ann');
    await page.getByLabel('Quantity').fill('3');
    await page.getByRole('button', { name: 'Order' }).click();
    await expectPage(page.locator('app-root > output')).toHaveText('Ann: 12');
    expect(errors).toEqual([]);
  });

  it("shows the HTML kit's first example, styled, in an application with no Material", async () => {
    const plain = Object.entries(angularApplication).filter(([name]) => !/material|cdk/.test(name));
    const project = await createProject('angular-app', Object.fromEntries(plain), [runtime, html]);
    const { blocks } = pages.find(({ path }) => path === 'libs/signal-forms-html/README.md')!;
    writeFileSync(join(project, 'src/main.ts'), blocks.find(({ language }) => language === 'ts')!.code);
    writeFileSync(join(project, 'src/styles.css'), "@import 'signal-forms-html/styles.css';");
    const workspace = JSON.parse(readFileSync(join(project, 'angular.json'), 'utf8'));
    workspace.projects.app.architect.build.options.styles = ['src/styles.css'];
    writeFileSync(join(project, 'angular.json'), JSON.stringify(workspace));

    const { page, errors } = await buildAndOpen(project);
    await page.getByLabel('Email').fill('ann@example.com');
    await page.getByLabel('Plan').selectOption('Team');
    await page.getByRole('button', { name: 'Sign up' }).click();
    await expectPage(page.locator('app-root > output')).toHaveText('{"email":"ann@example.com","plan":"Team"}');
    await expectPage(page.getByLabel('Email')).toHaveCSS('border-radius', '8px');
    expect(existsSync(join(project, 'node_modules/@angular/cdk'))).toBe(false);
    expect(errors).toEqual([]);
  });
});

it("builds the application of the getting-started page within a new project's budget, and takes an order", async () => {
  const dependencies = { ...angularApplication, valibot: versions['valibot'] };
  const project = await createProject('angular-app', dependencies, await tarballs());
  const { blocks } = pages.find(({ path }) => path === 'docs/getting-started.md')!;
  const [config, app] = blocks.filter(({ language }) => language === 'ts');
  writeFileSync(join(project, 'src/app.config.ts'), config.code);
  writeFileSync(join(project, 'src/app.ts'), app.code);
  writeFileSync(
    join(project, 'src/main.ts'),
    `import { bootstrapApplication } from '@angular/platform-browser';
    import { App } from './app';
    import { appConfig } from './app.config';
    bootstrapApplication(App, appConfig);`,
  );

  const { page, errors } = await buildAndOpen(project, '--configuration', 'budgeted');
  await page.getByLabel('Name').fill(' Ann ');
  await page.getByRole('combobox', { name: 'Country' }).click();
  await page.getByRole('option', { name: 'US' }).click();
  await page.getByLabel('State').fill('Ohio');
  await page.getByRole('button', { name: 'Order' }).click();
  await expectPage(page.locator('pre')).toContainText('"total": 9.63');
  await expectPage(page.locator('pre')).toContainText('"name": "Ann"');
  expect(errors).toEqual([]);
});
