import type { TestProjectInlineConfiguration } from 'vitest/config';

const runtime = 'libs/signal-forms-runtime';

/** Folders that must work without Angular's compiler or a DOM, so their tests get neither. */
const plainNodeFolders = [
  `${runtime}/{core,server,check,import,testing,locales,cli}`,
  'tools',
  'docs',
  'apps/benchmark',
  'apps/showcase/server',
];

const angularFolders = [`${runtime}/src`, 'libs/signal-forms-material', 'libs/signal-forms-html', 'apps/showcase/src'];

const node: TestProjectInlineConfiguration = {
  extends: true,
  test: { name: 'node', include: plainNodeFolders.map((folder) => `${folder}/**/*.spec.ts`) },
};

const angular: TestProjectInlineConfiguration = {
  extends: true,
  plugins: [
    import('@analogjs/vite-plugin-angular').then(({ default: compileAngular }) =>
      compileAngular({
        tsconfig: `${import.meta.dirname}/tsconfig.spec.json`,
        jit: true,
        inlineStylesExtension: 'scss',
      }),
    ),
  ],
  test: {
    name: 'angular',
    environment: 'jsdom',
    include: angularFolders.map((folder) => `${folder}/**/*.spec.ts`),
    setupFiles: ['tools/testing/angular-setup.ts'],
  },
};

const types: TestProjectInlineConfiguration = {
  extends: true,
  test: {
    name: 'types',
    include: [],
    typecheck: { enabled: true, only: true, include: ['libs/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
  },
};

export default [node, angular, types];
