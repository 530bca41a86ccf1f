import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const runtime = 'libs/signal-forms-runtime';
const material = 'libs/signal-forms-material';
const tests = ['**/*.{spec,test-d,corpus}.ts', '**/tests/**'];

/** The folders of core/. A folder takes values only from its own layer and from earlier ones. */
const layers = 'data config|api expression kinds validators messages schema compile tasks tree'.split(' ');
const plainNodeEntries = ['server', 'check', 'import', 'testing', 'locales', 'cli'];

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

const otherEntry = {
  regex: `^(\\.\\./)+(${['core', 'src', ...plainNodeEntries, 'signal-forms-.*'].join('|')})(/|$)`,
  message: 'Entries cannot share files. Import the other one by its package name.',
};
const needsCompiler = {
  regex: '^(@angular/(?!core(/primitives/signals)?$)|signal-forms-runtime$|signal-forms-material)',
  allowTypeImports: true,
  message: 'This entry loads in plain Node, where only @angular/core works without the compiler.',
};
const outOfCore = {
  regex: '^(signal-forms-|node:|@angular/(?!core(/primitives/signals)?$))',
  message: 'core/ runs everywhere: it imports no other entry, nothing of Node, and of Angular only @angular/core.',
};
const laterLayers = (index) => ({
  regex: `^(\\.\\./)+(${[...layers.slice(index + 1), 'index'].join('|')})(/|$)`,
  allowTypeImports: true,
  message: `Within core/, values come only from earlier folders: ${layers.join(', ')}.`,
});
const privateAngular = {
  regex: '^@angular/',
  importNamePattern: '^ɵ(?!INJECTOR_SCOPE$)',
  message: "Angular's private names change without notice.",
};
const privateNames = {
  regex: '.',
  importNamePattern: '^ɵ',
  message: 'The Material package uses only public API, as any other UI kit would have to.',
};
const everywhere = [otherEntry, privateAngular];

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
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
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
      ...forbid(...everywhere),
    },
  },
  { files: [`${runtime}/{${plainNodeEntries}}/**/*.ts`], ignores: tests, rules: forbid(needsCompiler, ...everywhere) },
  { files: [`${runtime}/core/**/*.ts`], ignores: tests, rules: forbid(outOfCore, ...everywhere) },
  layers.map((layer, index) => ({
    files: [`${runtime}/core/@(${layer})/**/*.ts`],
    ignores: tests,
    rules: forbid(outOfCore, ...everywhere, laterLayers(index)),
  })),
  { files: [`${material}/**/*.ts`], ignores: tests, rules: forbid(privateNames, otherEntry) },
);
