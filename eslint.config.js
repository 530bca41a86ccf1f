import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const runtime = 'libs/signal-forms-runtime';
const material = 'libs/signal-forms-material';
const html = 'libs/signal-forms-html';
const tests = ['**/*.{spec,test-d,corpus}.ts', '**/tests/**'];

/**
 * The order of the subfolders of each folder. One imports only from those before it, types too, and never from the
 * files around it, so no circle can close. Those that are not named come last, and may not import one another.
 */
const layers = {
  [`${runtime}/core`]: 'data config kernel features inference assembly',
  [`${runtime}/core/kernel`]: 'signals values messages compile tree',
  [`${runtime}/core/features`]: `tasks rules conditions actions buttons pages async derivations choices derived-settings
    expressions option-sources empty-values dates schemas variants arrays files numbers derived-containers
    records drafts`,
  [`${runtime}/lean`]: 'providers drawing layout ng-forge',
  [`${runtime}/kit`]: 'field choices rows',
  [`${runtime}/check`]: 'description',
  [`${runtime}/import`]: 'common json-schema ui-schema pipeline',
  [`${material}/src`]: 'parts display addons button autocomplete input wizard radio datepicker time',
  [`${html}/src`]: 'classes parts display addons button autocomplete input checkbox radio datepicker time',
};

function zonesIn(folder) {
  const order = layers[folder]?.split(/\s+/) ?? [];
  const subfolders = readdirSync(join(import.meta.dirname, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'tests')
    .map(({ name }) => name);
  return subfolders.flatMap((name) => {
    const below = order.includes(name) ? order.slice(0, order.indexOf(name)) : order;
    const message = `Of ${folder}/, ${name}/ may import only: ${below.join(', ') || 'itself'}.`;
    const zone = { target: `${folder}/${name}`, from: folder, except: [name, ...below], message };
    return [zone, ...zonesIn(`${folder}/${name}`)];
  });
}
const plainNodeEntries = ['server', 'check', 'import', 'testing', 'locales', 'cli'];

const runtimeEntries = ['core', 'lean', 'kit', 'src', ...plainNodeEntries];
const zones = [...runtimeEntries.map((entry) => `${runtime}/${entry}`), `${material}/src`, `${html}/src`].flatMap(
  zonesIn,
);

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

const otherEntry = {
  regex: `^(\\.\\./)+(${[...runtimeEntries, 'signal-forms-.*'].join('|')})(/|$)`,
  message: 'Entries cannot share files. Import the other one by its package name.',
};
const needsCompiler = {
  regex: '^(@angular/(?!core(/primitives/signals)?$)|signal-forms-runtime(/lean|/kit)?$|signal-forms-(material|html))',
  allowTypeImports: true,
  message: 'This entry loads in plain Node, where only @angular/core works without the compiler.',
};
const outOfCore = {
  regex: '^(signal-forms-|node:|@angular/(?!core(/primitives/signals)?$))',
  message: 'core/ runs everywhere: it imports no other entry, nothing of Node, and of Angular only @angular/core.',
};
const mainEntry = {
  regex: '^signal-forms-runtime$',
  message: 'The main entry brings every feature into the bundle. Import signal-forms-runtime/lean.',
};
const privateAngular = {
  regex: '^@angular/',
  importNamePattern: '^ɵ(?!INJECTOR_SCOPE$)',
  message: "Angular's private names change without notice.",
};
const privateNames = {
  regex: '.',
  importNamePattern: '^ɵ',
  message: 'Our UI kits use only public API, as any other would have to.',
};
const everywhere = [otherEntry, privateAngular];
const unused = { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true };

export default defineConfig(
  globalIgnores(['dist', 'tmp', 'coverage', '.toolchain', '.nx', '.angular', 'test-results', 'playwright-report']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, ts.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { fixStyle: 'inline-type-imports', disallowTypeAnnotations: false },
      ],
      '@typescript-eslint/no-unused-vars': ['error', unused],
      'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
    },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility] },
  {
    files: ['libs/**/*.ts'],
    ignores: tests,
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      ...forbid(...everywhere),
    },
  },
  { files: [`${runtime}/{${plainNodeEntries}}/**/*.ts`], ignores: tests, rules: forbid(needsCompiler, ...everywhere) },
  // The schematics are bundled, and take the command's reader from its source.
  { files: ['libs/schematics/**/*.ts'], rules: forbid(needsCompiler, privateAngular) },
  { files: [`${runtime}/core/**/*.ts`], ignores: tests, rules: forbid(outOfCore, ...everywhere) },
  {
    // A feature adds to the kernel's interfaces, and has to repeat their type parameters.
    files: [`${runtime}/core/features/**/*.ts`],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ...unused, varsIgnorePattern: '^(_|F$|Day$)' }] },
  },
  { files: [`${runtime}/{lean,kit}/**/*.ts`], ignores: tests, rules: forbid(mainEntry, ...everywhere) },
  {
    files: [`${material}/**/*.ts`, `${html}/**/*.ts`],
    ignores: tests,
    rules: forbid(privateNames, otherEntry, mainEntry),
  },
);
