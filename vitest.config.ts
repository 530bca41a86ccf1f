import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  // The timeouts only catch hangs: no test passes or fails by its speed.
  test: { projects, testTimeout: 60_000, hookTimeout: 60_000 },
});
