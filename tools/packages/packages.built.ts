import { existsSync, globSync, readFileSync } from 'node:fs';
import { isBuiltin, SourceMap, type SourceMapping } from 'node:module';
import { basename, join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { build, type Plugin } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import type { LocaleCatalogue } from 'signal-forms-runtime/core';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { packageNames, root } from '../workspace.ts';
import { walk } from './member-flows.ts';
import { publicApi } from './public-api.ts';
import { exportsOf } from './split-entry.ts';
import { KITS } from './type-entries.ts';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const packageOf = (specifier: string) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** `ts.preProcessFile` only scans, and loses its way at a regular expression that holds a quote. */
function importsOf(code: string): string[] {
  const specifiers: ts.Node[] = [];
  walk(ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true), (node) => {
    if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier)
      specifiers.push(node.moduleSpecifier);
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) specifiers.push(node.argument.literal);
    else if (ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText()))
      specifiers.push(...node.arguments);
  });
  return specifiers.filter(ts.isStringLiteralLike).map(({ text }) => text);
}

const runtime = join(root, 'dist/signal-forms-runtime');
const main = join(runtime, 'fesm2022/signal-forms-runtime.mjs');

/** Bundles a package's own files, in memory. */
const UNLINKED = {
  bundle: true,
  format: 'esm',
  packages: 'external',
  tsconfigRaw: {},
  metafile: true,
  write: false,
} as const;

describe.each(packageNames)('%s', (name) => {
  const folder = join(root, 'dist', name);
  const manifest = JSON.parse(read(folder, 'package.json'));

  it('passes publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, level: 'warning', pack: 'npm' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it('has a README and a licence, and is free of side effects', () => {
    expect(['README.md', 'LICENSE'].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
    // A bundler would drop the import of a stylesheet that is declared to have none.
    expect(manifest.sideEffects).toEqual(existsSync(join(folder, 'styles.css')) ? ['*.css'] : false);
  });

  it('declares exactly the packages that it imports', () => {
    const imported = globSync('**/*.{mjs,cjs,d.ts}', { cwd: folder })
      .flatMap((file) => importsOf(read(folder, file)))
      .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
      .map(packageOf);
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    // ng-packagr declares tslib whether or not the code needs it. A package's types count as that package.
    const others = (names: string[]) =>
      [...new Set(names.map((each) => each.replace('@types/', '')))]
        .filter((each) => each !== name && each !== 'tslib')
        .sort();
    expect(others(declared)).toEqual(others(imported));
  });

  it.each(globSync('types/*.d.ts', { cwd: folder }))('has the recorded API in %s', async (file) => {
    const golden = join(root, 'goldens', basename(file).replace('.d.ts', '.api.txt'));
    await expect(
      await publicApi(read(folder, file)),
      'If the change is meant, run `npm run api:update`',
    ).toMatchFileSnapshot(golden);
  });
});

describe('the built runtime', () => {
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: runtime, encoding: 'utf8' });

  it.each(['core', 'server', 'check', 'import', 'testing', 'locales'])('loads /%s in plain Node', (entry) => {
    const count = node('-e', `import('signal-forms-runtime/${entry}').then((m) => console.log(Object.keys(m).length))`);
    expect(Number(count)).toBeGreaterThan(0);
  });

  it('runs its command from dist', () => {
    const config = join(import.meta.dirname, 'consumers/node-project/signup.scenario.json');
    expect(node('bin/signal-forms.mjs', 'test', config)).toContain('1 passed, 0 failed');
  });

  it('exports from /lean and from its main entry what the source does', async () => {
    const source = await exportsOf(join(root, 'libs/signal-forms-runtime/lean/index.ts'));
    expect(source).toContain('SfForm');
    expect((await exportsOf(main.replace('.mjs', '-lean.mjs'))).sort()).toEqual(source.sort());
    expect((await exportsOf(main)).sort()).toEqual(
      [...source, 'DynamicForm', 'arrayEvent', 'hasFormValue', 'rowError'].sort(),
    );
  });

  it('exports from /kit what the source does', async () => {
    const source = await exportsOf(join(root, 'libs/signal-forms-runtime/kit/index.ts'));
    expect(source).toContain('fieldView');
    expect((await exportsOf(main.replace('.mjs', '-kit.mjs'))).sort()).toEqual(source.sort());
  });

  it('exports no private name that nothing uses', () => {
    const sources = globSync('libs/**/*.ts', { cwd: root, exclude: ['**/*.spec.ts', '**/tests'] }).map((file) =>
      read(root, file),
    );
    const names = sources.flatMap((source) => source.match(/(?<= as )ɵ\w+/g) ?? []);
    expect(names).toContain('ɵinspect');
    expect(names.filter((name) => sources.filter((source) => source.includes(name)).length < 2)).toEqual([]);
  });

  describe('in a bundle on /lean', () => {
    const firstBundleOnly: Plugin = {
      name: 'first-bundle-only',
      setup: (builder) =>
        builder.onResolve({ filter: /^/ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
    };
    /** The folders of `core/features` that have code in a bundle of these exports. Outlines are always there. */
    async function featuresWith(names: string): Promise<string[]> {
      const { outputFiles } = await build({
        stdin: { contents: `export { ${names} } from 'signal-forms-runtime/lean';`, resolveDir: runtime },
        bundle: true,
        format: 'esm',
        external: ['@angular/*', 'rxjs'],
        plugins: [firstBundleOnly],
        // As in a production build.
        define: { ngDevMode: 'false' },
        tsconfigRaw: {},
        sourcemap: true,
        outdir: root,
        write: false,
      });
      const [code, map] = ['.js', '.js.map'].map((end) =>
        outputFiles.find(({ path }) => path.endsWith(`stdin${end}`))!,
      );
      const sources = new SourceMap(JSON.parse(map.text));
      const files = code.text
        .split('\n')
        .map((line, index) => (sources.findEntry(index, line.length) as SourceMapping).originalSource ?? '');
      return [...new Set(files.flatMap((file) => /features\/([^/]+)\/(?!outline)/.exec(file)?.[1] ?? []))].sort();
    }

    it('has no regular expression that nothing uses', async () => {
      // Angular's builder makes a call of one with a \p{…} outside of brackets, and then cannot drop it. Write [\p{…}].
      const { outputFiles } = await build({
        stdin: { contents: "export { defineForm } from 'signal-forms-runtime/core';", resolveDir: runtime },
        bundle: true,
        format: 'esm',
        external: ['@angular/*'],
        plugins: [firstBundleOnly],
        supported: { 'regexp-unicode-property-escapes': false },
        tsconfigRaw: {},
        write: false,
      });
      expect(outputFiles[0].text).toContain('defineForm');
      expect(outputFiles[0].text).not.toContain('new RegExp');
    });

    it('has no code of a feature that is not provided', async () => {
      expect(await featuresWith('SfForm, createForm, defineForm, provideSignalForms')).toEqual([]);
    });

    it.each([
      ['withMasks', ['masks']],
      ['withNumbers', ['numbers']],
      ['withDates', ['dates']],
      ['withChoices', ['choices']],
    ])('has only its own with %s', async (name, folders) => {
      expect(await featuresWith(`createForm, ${name}`)).toEqual(folders);
    });
  });

  it.each(['SfAddon', 'SfControl', 'SfEach', 'SfField', 'SfOutlet', 'SfWrapped', 'formField'])(
    'keeps %s out of the first bundle when only lazy code uses it',
    async (name) => {
      const lazy = `import { ${name} } from 'signal-forms-runtime'; console.log(${name});`;
      const { metafile, outputFiles } = await build({
        ...UNLINKED,
        stdin: {
          contents: `import { provideSignalForms, SfForm } from 'signal-forms-runtime'; console.log(provideSignalForms, SfForm, import('./lazy'));`,
          resolveDir: runtime,
        },
        // As in an application, the package's own entries are bundled.
        packages: 'bundle',
        external: ['@angular/*', 'rxjs'],
        splitting: true,
        outdir: root,
        absWorkingDir: root,
        plugins: [
          {
            name: 'lazy',
            setup(builder) {
              builder.onResolve({ filter: /^\.\/lazy$/ }, () => ({ path: 'lazy', namespace: 'lazy' }));
              builder.onLoad({ filter: /^/, namespace: 'lazy' }, () => ({ contents: lazy, resolveDir: runtime }));
            },
          },
        ],
      });
      const loadedWith = (file: string): string[] => [
        outputFiles.find(({ path }) => basename(path) === file)!.text,
        ...metafile.outputs[file].imports
          .filter(({ kind, external }) => kind === 'import-statement' && !external)
          .flatMap(({ path }) => loadedWith(path)),
      ];
      const declares = (code: string) => new RegExp(`(?:var|function) ${name}\\b`).test(code);
      expect(outputFiles.some(({ text }) => declares(text))).toBe(true);
      expect(loadedWith('stdin.js').some(declares)).toBe(false);
    },
  );

  it('adds to a bundle only the locale that is imported', async () => {
    const file = join(runtime, 'fesm2022/signal-forms-runtime-locales.mjs');
    const catalogues: readonly LocaleCatalogue[] = (await import(file)).allLocales;
    const required = ({ messages }: LocaleCatalogue) => messages['required'] as string;
    expect(catalogues.length).toBeGreaterThan(1);
    for (const { locale } of catalogues) {
      const { outputFiles } = await build({
        stdin: { contents: `export { ${locale} } from ${JSON.stringify(file)}`, resolveDir: runtime },
        bundle: true,
        external: ['signal-forms-runtime/*'],
        format: 'esm',
        charset: 'utf8',
        write: false,
      });
      const bundled = catalogues.filter((catalogue) => outputFiles[0].text.includes(required(catalogue)));
      // The English messages are part of /core.
      expect(bundled.map((catalogue) => catalogue.locale)).toEqual(locale === 'en' ? [] : [locale]);
    }
  });
});

describe('the built UI kits', () => {
  it.each(KITS)('%s never imports the main entry of the runtime', (kit) => {
    const folder = join(root, 'dist', kit, 'fesm2022');
    const imported = globSync('*.mjs', { cwd: folder }).flatMap((file) => importsOf(read(folder, file)));
    expect([...new Set(imported.filter((name) => name.startsWith('signal-forms-runtime')))].sort()).toEqual([
      'signal-forms-runtime/kit',
      'signal-forms-runtime/lean',
    ]);
  });

  it('imports no Material component until a form needs one', async () => {
    const { metafile } = await build({
      ...UNLINKED,
      entryPoints: [join(root, 'dist/signal-forms-material/fesm2022/signal-forms-material.mjs')],
    });
    const eagerImports = (file: string): string[] =>
      metafile.inputs[file].imports
        .filter(({ kind }) => kind === 'import-statement')
        .flatMap(({ path, external }) => (external ? [path] : eagerImports(path)));
    const eager = eagerImports(Object.values(metafile.outputs)[0].entryPoint!);
    expect(eager.filter((path) => path.startsWith('@angular/material'))).toEqual([]);
  });
});

// In a process of its own, since the type checker is several times slower under the test runner.
it("notices a place that the renaming of the engine's members has missed", () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { engineProgram } from './engine-program.ts';
    import { privateMembers } from './private-members.ts';
    import { renamingErrors } from './renaming-errors.ts';
    const program = engineProgram();
    const renamed = privateMembers(program, readFileSync(process.argv[1], 'utf8')).places;
    renamed.delete([...renamed].find(({ text, parent }) => text === 'baseValue' && parent.expression));
    console.log(renamingErrors(program, renamed).join());`;
  const args = ['--input-type=module', '-e', script, join(runtime, 'types/signal-forms-runtime-core.d.ts')];
  const said = execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' });
  expect(said).toContain("Property 'baseValue' does not exist");
});
