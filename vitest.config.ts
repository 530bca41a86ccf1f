import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    projects,
    // By itself, Vitest leaves one core idle, which on two cores is half the machine.
    maxWorkers: '100%',
    // Analog emits from the files as they were at its start, so an edit during a run would cache old code as new.
    fsModuleCache: false,
    // The timeouts only catch hangs: no test passes or fails by its speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
