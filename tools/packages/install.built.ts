import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect as expectPage, type Page } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumLaunchOptions } from '../chromium.ts';
import { pages } from '../docs/pages.ts';
import { serveFolder } from '../static-server.ts';
import { packageNames, root } from '../workspace.ts';
import { KITS } from './type-entries.ts';

// Outside the checkout, so that nothing resolves to its node_modules by luck.
const scratch = mkdtempSync(join(tmpdir(), 'signal-forms-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// The CLI runs npm by itself, so these are not flags.
const env = {
  ...process.env,
  NG_CLI_ANALYTICS: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    const { stdout, stderr } = await promisify(execFile)(program, args, { cwd, env });
    // The CLI writes its warnings to stderr.
    return (program.endsWith('/ng') ? stdout + stderr : stdout).trim();
  } catch (error) {
    throw new Error(`${error}\n${(error as { stdout: string }).stdout}`, { cause: error });
  }
}

const versions: Record<string, string> = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies;

const consumers = join(import.meta.dirname, 'consumers');

async function tarballs(): Promise<string[]> {
  const files = await run(scratch, 'npm', 'pack', ...packageNames.map((name) => join(root, 'dist', name)));
  return files.split('\n').map((file) => join(scratch, file));
}

async function gitUrls(): Promise<string[]> {
  await run(scratch, 'git', 'clone', '--quiet', '--no-tags', root, 'clone');
  const urls = await run(scratch, 'node', join(import.meta.dirname, 'release-git.ts'), '--repository', 'clone');
  return urls.split('\n');
}

const published = { tarballs: [] as string[], 'git URLs': [] as string[] };
beforeAll(async () => {
  for (const kit of KITS) {
    // Otherwise npm would install whatever a registry has under that name.
    const { peerDependenciesMeta } = JSON.parse(readFileSync(join(root, 'dist', kit, 'package.json'), 'utf8'));
    expect(peerDependenciesMeta['signal-forms-runtime']).toEqual({ optional: true });
  }
  published.tarballs = await tarballs();
  published['git URLs'] = await gitUrls();
});

async function createProject(dependencies: object, ...packages: string[]): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await run(folder, 'npm', 'install', ...packages);
  return folder;
}

/** An application from `ng new`, with Angular's packages at these versions and no test runner. */
async function createApplication(framework: string, cli: string, ...packages: string[]) {
  const at = (version: string, ...names: string[]) => names.map((name) => [`@angular/${name}`, version]);
  const dependencies = Object.fromEntries([
    ...at(framework, 'common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser', 'router'),
    ...at(cli, 'build', 'cli'),
    ...['prettier', 'rxjs', 'tslib', 'typescript', 'valibot'].map((name) => [name, versions[name]]),
  ]);
  const folder = await createProject(dependencies, ...packages);
  const bin = (name: string, ...args: string[]) => run(folder, join(folder, 'node_modules/.bin', name), ...args);
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  const write = (path: string, text: string) => writeFileSync(join(folder, path), text);

  const manifest = read('package.json');
  rmSync(join(folder, 'package.json'));
  await bin('ng', 'new', 'shop', '--directory=.', '--defaults', '--skip-install', '--skip-git');
  write('package.json', manifest);
  // So that the packages' declarations are checked against this Angular's.
  write('tsconfig.json', read('tsconfig.json').replace('"skipLibCheck": true', '"skipLibCheck": false'));
  return { folder, bin, read, write };
}

type Application = Awaited<ReturnType<typeof createApplication>>;

/** Builds an application. `open` goes to one of its routes, and `errors` gets what the page reports. */
async function build({ folder, bin }: Application) {
  const said = await bin('ng', 'build');
  const server = await serveFolder(join(folder, 'dist/shop/browser'));
  onTestFinished(server.close);
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route(
    ({ pathname }) => !pathname.includes('.'),
    (route) => route.fulfill({ path: join(folder, 'dist/shop/browser/index.html') }),
  );
  return { said, page, errors, open: (route = '') => page.goto(new URL(route, server.url).href) };
}

const exampleOf = (page: string) =>
  pages.find(({ path }) => path === page)!.blocks.find(({ language }) => language === 'ts')!.code;

const generate = ({ bin }: Application, ...args: string[]) =>
  bin('ng', 'generate', 'signal-forms-runtime:form', ...args);

async function generateForms(application: Application): Promise<void> {
  await generate(application, 'contact');
  await generate(application, 'pet', '--from', join(consumers, 'angular-app/pets.yaml'), '--operation', 'addPet');
  expect(await application.bin('signal-forms', 'test', 'src/app')).toContain('3 passed, 0 failed');
}

async function submitGeneratedForms(page: Page, open: (route: string) => Promise<unknown>): Promise<void> {
  await open('contact');
  await page.getByLabel('Name').fill('Ann');
  await page.getByRole('button', { name: 'Save' }).click();
  await expectPage(page.locator('pre')).toContainText('"name": "Ann"');

  await open('pet');
  await page.getByLabel('Name').fill('Rex');
  await page.getByLabel('Age').fill('3');
  for (const label of ['Kind', 'Born', 'Email']) await expectPage(page.getByLabel(label).first()).toBeVisible();
  await page.getByRole('button', { name: 'Save' }).click();
  await expectPage(page.locator('pre')).toContainText('"age": 3');
}

it.each(['tarballs', 'git URLs'] as const)(
  'validates data and runs the command in a plain Node project, from %s',
  async (source) => {
    const project = await createProject({}, published[source][0]);
    cpSync(join(consumers, 'node-project'), project, { recursive: true });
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
  },
);

describe('on Angular 22.0, with the Material kit from a tarball', () => {
  let application: Application;
  beforeAll(async () => {
    application = await createApplication('22.0.0', '22.0.0');
    await application.bin('ng', 'add', relative(application.folder, published.tarballs[1]), '--skip-confirmation');
  });

  it('has the Material of that Angular, and nothing to do for a second ng add', async () => {
    const versionOf = (name: string) =>
      JSON.parse(application.read(`node_modules/@angular/${name}/package.json`)).version;
    for (const name of ['core', 'cdk', 'material']) expect(versionOf(name)).toMatch(/^22\.0\./);
    expect(await application.bin('ng', 'add', 'signal-forms-material')).toContain('Nothing to be done.');
  });

  it("shows generated forms and the getting-started page's, themed, within a new project's budget", async () => {
    await generateForms(application);
    await generate(application, 'order');
    application.write('src/app/order/order.ts', exampleOf('docs/getting-started.md'));
    const { said, page, errors, open } = await build(application);
    expect(said).not.toMatch(/warning/i);
    await submitGeneratedForms(page, open);
    await expectPage(page.getByRole('button', { name: 'Save' })).toHaveCSS('background-color', 'rgb(0, 92, 187)');

    await open('order');
    await page.getByLabel('Name').fill(' Ann ');
    await page.getByRole('combobox', { name: 'Country' }).click();
    await page.getByRole('option', { name: 'US' }).click();
    await page.getByLabel('State').fill('Ohio');
    await page.getByRole('button', { name: 'Order' }).click();
    await expectPage(page.locator('pre')).toContainText('"total": 9.63');
    await expectPage(page.locator('pre')).toContainText('"name": "Ann"');
    expect(errors).toEqual([]);
  });

  it('shows a form on the main entry, with the whole kit', async () => {
    cpSync(join(consumers, 'angular-app/main.ts'), join(application.folder, 'src/main.ts'));
    const { page, errors, open } = await build(application);
    await open();
    await page.getByLabel('Name').fill('Ann');
    await page.getByLabel('Quantity').fill('3');
    await page.getByRole('button', { name: 'Order' }).click();
    await expectPage(page.locator('app-root > output')).toHaveText('Ann: 12');
    expect(errors).toEqual([]);
  });
});

describe("on the workspace's Angular, with the HTML kit from a git URL", () => {
  let application: Application;
  beforeAll(async () => {
    // The CLI drops the tag of a git URL, so npm installs the kit.
    application = await createApplication(
      versions['@angular/core'],
      versions['@angular/build'],
      published['git URLs'][2],
    );
    await application.bin('ng', 'add', 'signal-forms-html');
  });

  it("shows generated forms, styled, within a new project's budget and with no Material", async () => {
    await generateForms(application);
    const { said, page, errors, open } = await build(application);
    expect(said).not.toMatch(/warning/i);
    await submitGeneratedForms(page, open);
    await expectPage(page.getByLabel('Name')).toHaveCSS('border-radius', '8px');
    expect(existsSync(join(application.folder, 'node_modules/@angular/cdk'))).toBe(false);
    expect(errors).toEqual([]);
  });

  it("shows the first example of the kit's README", async () => {
    application.write('src/main.ts', exampleOf('libs/signal-forms-html/README.md'));
    application.write('src/styles.css', "@import 'signal-forms-html/styles.css';");
    application.write(
      'angular.json',
      application.read('angular.json').replace(/,\s*"signal-forms-html\/styles.css"/, ''),
    );
    const { page, errors, open } = await build(application);
    await open();
    await page.getByLabel('Email').fill('ann@example.com');
    await page.getByLabel('Plan').selectOption('Team');
    await page.getByRole('button', { name: 'Sign up' }).click();
    await expectPage(page.locator('app-root > output')).toHaveText('{"email":"ann@example.com","plan":"Team"}');
    await expectPage(page.getByLabel('Email')).toHaveCSS('border-radius', '8px');
    expect(errors).toEqual([]);
  });
});
