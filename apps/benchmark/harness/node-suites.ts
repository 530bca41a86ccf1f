import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { capture, root } from '../../../tools/workspace.ts';
import type { Sample } from './figures.ts';

/** The suites that run in plain Node. Each is the script of that name in src/. */
export const NODE_SUITES = ['engine', 'growth', 'types'];

const bundleOf = (suite: string) => join(root, `dist/benchmark/${suite}.mjs`);

export function buildNodeSuite(suite: string): void {
  buildSync({
    entryPoints: [join(root, `apps/benchmark/src/${suite}.ts`)],
    outfile: bundleOf(suite),
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    // Angular stays as a server would load it, and not as a production build would trim it.
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
}

/** A suite's figures, from a process of their own. */
export function sampleNodeSuite(suite: string, profileFolder?: string): Sample {
  const profile = profileFolder
    ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${suite}.cpuprofile`]
    : [];
  return JSON.parse(capture(process.execPath, ['--expose-gc', ...profile, bundleOf(suite)]));
}
