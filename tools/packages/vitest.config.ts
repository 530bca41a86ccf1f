import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from '../workspace.ts';

const runtime = 'libs/signal-forms-runtime';
const built = join(root, 'dist/signal-forms-runtime/fesm2022/signal-forms-runtime');
const timeouts = { testTimeout: 600_000, hookTimeout: 600_000 };

// These tests read dist/, so they run after `npm run build` and stay out of `npm test`.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'packages',
          root,
          include: ['tools/packages/{packages,wording,ng-add,ng-generate}.built.ts'],
          ...timeouts,
        },
      },
      { test: { name: 'install', root, include: ['tools/packages/install.built.ts'], ...timeouts } },
      // The build renames the engine's private members, so the engine's tests run once more, on what is shipped.
      {
        resolve: { alias: [{ find: /^signal-forms-runtime\/(\w+)$/, replacement: `${built}-$1.mjs` }] },
        test: {
          name: 'shipped',
          root,
          include: [`${runtime}/{core,server,check,import,testing}/**/*.spec.ts`],
          // This one compares the source's own objects.
          exclude: ['**/assembly/outlines.spec.ts'],
          ...timeouts,
        },
      },
    ],
  },
});
