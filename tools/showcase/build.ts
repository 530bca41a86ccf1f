// Builds the showcase into one folder: its pages in browser/, its back end in server.mjs.
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { root, run } from '../workspace.ts';
import { showcaseOptions } from './options.ts';

const { out, dev, serverOnly } = showcaseOptions();

if (!serverOnly) {
  const target = `showcase:build:${dev ? 'development' : 'production'}`;
  run('nx', ['run', target, `--outputPath=${relative(root, out)}`]);
}

// Bundled, because the server shares configs with the pages and imports the runtime by its package name.
await build({
  entryPoints: [join(root, 'apps/showcase/server/main.ts')],
  outfile: join(out, 'server.mjs'),
  tsconfig: join(root, 'tsconfig.base.json'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  sourcemap: true,
  logLevel: 'warning',
});
