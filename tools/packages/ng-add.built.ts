import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import { afterAll, describe, expect, it } from 'vitest';
import { root } from '../workspace.ts';
import { addProject, contents, depend, newApplication, runBuilt, write } from './test-workspace.ts';

const [MATERIAL, HTML, RUNTIME] = ['signal-forms-material', 'signal-forms-html', 'signal-forms-runtime'];
const CONFIG = 'src/app/app.config.ts';

const folder = mkdtempSync(join(tmpdir(), 'ng-add-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, `${RUNTIME}-0.1.0.tgz`), '');

/** An application as the CLI leaves it for the schematic: with the kit installed. */
async function applicationWith(kit: string, options: object = {}, origin = `file:${folder}/${kit}-0.1.0.tgz`) {
  const tree = await newApplication(options);
  depend(tree, { [kit]: origin });
  write(tree, {
    [`node_modules/${kit}/package.json`]: { peerDependencies: { [RUNTIME]: '^0.1.0' } },
    'node_modules/@angular/core/package.json': { version: '22.1.5' },
  });
  return tree;
}

const ngAdd = (kit: string, tree: Tree, options = {}) => runBuilt(kit, 'ng-add', options, tree);
const dependencies = (tree: Tree) => JSON.parse(tree.readText('package.json')).dependencies;
const buildOf = (tree: Tree, project = 'shop') =>
  JSON.parse(tree.readText('angular.json')).projects[project].architect.build;

function changeBuild(tree: Tree, change: object): void {
  const workspace = JSON.parse(tree.readText('angular.json'));
  Object.assign(workspace.projects.shop.architect.build, change);
  write(tree, { 'angular.json': workspace });
}

describe.each([
  [MATERIAL, 'withMaterialInput()', (own: string) => ['src/material-theme.scss', own]],
  [HTML, 'withHtmlInput()', (own: string) => [own, 'signal-forms-html/styles.css']],
])('ng add %s', (kit, input, stylesWith) => {
  it.each([
    ['a standalone application', {}, CONFIG, 'src/styles.css'],
    [
      'an NgModule application with Sass',
      { standalone: false, style: 'scss' },
      'src/app/app-module.ts',
      'src/styles.scss',
    ],
  ])('sets up %s, and changes nothing the second time', async (_, options, providers, styles) => {
    const first = await ngAdd(kit, await applicationWith(kit, options));
    expect(first.tree.readText(providers)).toContain("import { provideSignalForms } from 'signal-forms-runtime/lean';");
    expect(first.tree.readText(providers)).toContain(input);
    expect(buildOf(first.tree).options.styles).toEqual(stylesWith(styles));
    expect(dependencies(first.tree)[RUNTIME]).toBe(`file:${folder}/${RUNTIME}-0.1.0.tgz`);
    expect(first.installs).toBe(true);

    const second = await ngAdd(kit, first.tree);
    expect(contents(second.tree)).toEqual(contents(first.tree));
    expect(second.installs).toBe(false);
    expect(first.said + second.said).not.toContain('warn');
  });

  it('does not have the package manager look for the runtime in a registry', () => {
    const { peerDependenciesMeta } = JSON.parse(readFileSync(join(root, 'dist', kit, 'package.json'), 'utf8'));
    expect(peerDependenciesMeta[RUNTIME]).toEqual({ optional: true });
  });
});

describe('the runtime', () => {
  it.each([
    ['a renamed tarball', `file:${folder}/kit (1).tgz`, `file:${folder}/${RUNTIME}-0.1.0.tgz`],
    [
      'a tarball on a server',
      `https://example.com/${HTML}/${HTML}-0.1.0.tgz`,
      `https://example.com/${HTML}/${RUNTIME}-0.1.0.tgz`,
    ],
    [
      'a git tag',
      `git+ssh://git@example.com/forms.git#${HTML}-v0.1.0`,
      `git+ssh://git@example.com/forms.git#${RUNTIME}-v0.1.0`,
    ],
    ['a registry', '^0.1.3', '^0.1.0'],
  ])('comes from where the kit did: %s', async (_, origin, expected) => {
    const { tree } = await ngAdd(HTML, await applicationWith(HTML, {}, origin));
    expect(dependencies(tree)[RUNTIME]).toBe(expected);
  });

  it('stays as it is installed', async () => {
    const before = await applicationWith(HTML, {}, 'github:acme/kit#1234abc');
    depend(before, { [RUNTIME]: 'file:vendor/runtime.tgz' });
    const { tree, installs } = await ngAdd(HTML, before);
    expect([dependencies(tree)[RUNTIME], installs]).toEqual(['file:vendor/runtime.tgz', false]);
  });

  it.each([
    [`file:${folder}/other/${HTML}-0.1.0.tgz`, `no file ${folder}/other/${RUNTIME}-0.1.0.tgz`],
    ['github:acme/kit#1234abc', 'does not tell where'],
    [`file:../dist/${HTML}`, 'does not tell where'],
  ])('is asked for, and not guessed, with a kit from %s', async (origin, cause) => {
    const added = ngAdd(HTML, await applicationWith(HTML, {}, origin));
    await expect(added).rejects.toThrow(cause);
    await expect(added).rejects.toThrow(`and then run ng add ${HTML}.`);
  });
});

describe("Angular's packages", () => {
  it("are added at the application's version", async () => {
    const before = await applicationWith(MATERIAL);
    depend(before, { '@angular/forms': undefined });
    expect(dependencies((await ngAdd(MATERIAL, before)).tree)).toMatchObject({
      '@angular/cdk': '~22.1.0',
      '@angular/material': '~22.1.0',
      '@angular/forms': '22.1.5',
    });
  });

  it('get the Material of the CDK that is there', async () => {
    const before = await applicationWith(MATERIAL);
    depend(before, { '@angular/cdk': '^22.0.0' });
    write(before, { 'node_modules/@angular/cdk/package.json': { version: '22.0.3' } });
    const { tree } = await ngAdd(MATERIAL, before);
    expect(dependencies(tree)).toMatchObject({ '@angular/cdk': '^22.0.0', '@angular/material': '22.0.3' });
  });

  it('stay without Material for the HTML kit', async () => {
    const { tree } = await ngAdd(HTML, await applicationWith(HTML));
    expect(tree.readText('package.json')).not.toMatch(/material|cdk/);
  });
});

describe('the provider', () => {
  const config = (value: string) => `import { shared } from './shared';\nexport const appConfig = ${value};`;

  it.each([
    ['in a variable', { [CONFIG]: config('{ providers: shared }') }],
    ['spread from another config', { [CONFIG]: config('{ ...shared }') }],
    ['made by a function', { [CONFIG]: config('shared()') }],
    ['behind a dynamic import', { 'src/main.ts': "import('./bootstrap');" }],
  ])('is left to be added by hand where the providers are %s', async (_, files) => {
    const before = await applicationWith(HTML);
    write(before, files);
    const { tree, said } = await ngAdd(HTML, before);
    for (const path of [CONFIG, 'src/main.ts']) expect(tree.readText(path)).toBe(before.readText(path));
    expect(said).toMatch(
      /warn: .* by hand:[^]*from 'signal-forms-html\/input';[^]*provideSignalForms\(withHtmlButton\(\)/,
    );
    expect(buildOf(tree).options.styles).toContain('signal-forms-html/styles.css');
  });

  it('is added to a bootstrap that has no config', async () => {
    const before = await applicationWith(HTML);
    write(before, {
      'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
        // provideSignalForms() from 'signal-forms-runtime', some day
        bootstrapApplication(App);`,
    });
    expect((await ngAdd(HTML, before)).tree.readText('src/main.ts')).toContain('providers: [provideSignalForms(');
  });

  it('of another kit is not replaced', async () => {
    const { tree: before } = await ngAdd(MATERIAL, await applicationWith(MATERIAL));
    const { tree, said } = await ngAdd(HTML, before);
    expect(tree.readText(CONFIG)).toBe(before.readText(CONFIG));
    expect(said).toContain(`warn: ${CONFIG} sets up forms already, without ${HTML}`);
  });
});

describe('the styles', () => {
  const M3 = "@use '@angular/material' as mat; html { @include mat.theme((density: 0)); }";

  it.each([
    ['in the stylesheet', { 'src/styles.scss': M3 }],
    ['in a partial', { 'src/styles.scss': "@use '../theme';", 'theme/_index.scss': M3 }],
    ['in a package', { 'src/styles.scss': "@use 'brand/theme';", 'node_modules/brand/_theme.scss': M3 }],
    ['imported prebuilt', { 'src/styles.scss': "@import '@angular/material/prebuilt-themes/rose-red.css';" }],
  ])('get no second Material theme beside one %s', async (_, files) => {
    const before = await applicationWith(MATERIAL, { style: 'scss' });
    write(before, files);
    const { tree, said } = await ngAdd(MATERIAL, before);
    expect(buildOf(tree).options.styles).toEqual(['src/styles.scss']);
    expect(said).not.toContain('warn');
  });

  it('get a theme where one is only in a comment', async () => {
    const before = await applicationWith(MATERIAL, { style: 'scss' });
    write(before, { 'src/styles.scss': `// ${M3}` });
    expect((await ngAdd(MATERIAL, before)).tree.readText('src/material-theme.scss')).toContain('mat.theme(');
  });

  it('keep a Material 2 theme, with a word on what it lacks', async () => {
    const before = await applicationWith(MATERIAL);
    const styles = [{ input: '@angular/material/prebuilt-themes/indigo-pink.css' }];
    changeBuild(before, { options: { ...buildOf(before).options, styles } });
    const { tree, said } = await ngAdd(MATERIAL, before);
    expect(buildOf(tree).options.styles).toEqual(styles);
    expect(said).toMatch(/warn: .*mat\.m2-theme/);
  });

  it("are Bootstrap's where the application has it", async () => {
    const before = await applicationWith(HTML);
    write(before, { 'src/styles.css': "@import 'bootstrap/dist/css/bootstrap.min.css';" });
    const { tree } = await ngAdd(HTML, before);
    expect(tree.readText(CONFIG)).toContain('withHtmlClasses(bootstrapClasses)');
    expect(buildOf(tree).options.styles).toEqual(['src/styles.css']);
  });

  it('reach a configuration that has its own list', async () => {
    const before = await applicationWith(HTML);
    changeBuild(before, { configurations: { brand: { styles: ['src/brand.css'] }, plain: {} } });
    expect(buildOf((await ngAdd(HTML, before)).tree).configurations).toEqual({
      brand: { styles: ['src/brand.css', 'signal-forms-html/styles.css'] },
      plain: {},
    });
  });

  it('are left to be loaded by hand under an unknown builder', async () => {
    const before = await applicationWith(HTML);
    changeBuild(before, { builder: 'acme:vite', options: { main: 'src/main.ts' } });
    const { tree, said } = await ngAdd(HTML, before);
    expect(tree.readText('angular.json')).toBe(before.readText('angular.json'));
    expect(said).toContain('Load signal-forms-html/styles.css in it by hand.');
  });
});

describe('in a workspace of several projects', () => {
  const workspace = async () =>
    addProject(await addProject(await applicationWith(HTML), 'application', 'admin'), 'library', 'ui');

  it('sets up the named one alone', async () => {
    const { tree } = await ngAdd(HTML, await workspace(), { project: 'admin' });
    expect(tree.readText(`projects/admin/${CONFIG}`)).toContain('provideSignalForms(');
    expect(tree.readText(CONFIG)).not.toContain('provideSignalForms');
    expect([buildOf(tree, 'admin'), buildOf(tree)].map(({ options }) => options.styles.length)).toEqual([2, 1]);
  });

  it('asks which, and lists them', async () => {
    await expect(ngAdd(HTML, await workspace())).rejects.toThrow('Name one with --project: shop, admin, ui.');
    await expect(ngAdd(HTML, await workspace(), { project: 'amdin' })).rejects.toThrow('no project "amdin"');
  });

  it('only installs for a library', async () => {
    const before = await workspace();
    const { tree, said } = await ngAdd(HTML, before, { project: 'ui' });
    expect(dependencies(tree)).toHaveProperty(RUNTIME);
    expect(tree.readText('angular.json')).toBe(before.readText('angular.json'));
    expect(said).toContain('"ui" is a library');
  });
});
