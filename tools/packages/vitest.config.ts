import { defineConfig } from 'vitest/config';

// These tests read dist/, so they run after `npm run build` and stay out of `npm test`.
export default defineConfig({
  test: { name: 'packages', include: ['tools/packages/*.built.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
