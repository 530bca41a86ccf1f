import { defineConfig } from 'vitest/config';

// Other projects' configs are not ours to commit, so these tests read CORPUS_DIR and stay out of `npm test`.
export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    name: 'corpus',
    maxWorkers: '100%',
    include: ['{libs,apps}/**/*.corpus.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
