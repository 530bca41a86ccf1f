import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { capture, root } from '../../../tools/workspace.ts';
import type { Sample } from './figures.ts';

const bundle = join(root, 'dist/benchmark/engine.mjs');

export function buildEngine(): void {
  buildSync({
    entryPoints: [join(root, 'apps/benchmark/src/engine.ts')],
    outfile: bundle,
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    // Angular stays as a server would load it, and not as a production build would trim it.
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
}

/** The engine's figures, from a process of their own. */
export function sampleEngine(profileFolder?: string): Sample {
  const profile = profileFolder
    ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, '--cpu-prof-name=engine.cpuprofile']
    : [];
  return JSON.parse(capture(process.execPath, ['--expose-gc', ...profile, bundle]));
}
