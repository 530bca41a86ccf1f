// Builds the showcase into one folder: its pages in browser/, its back end in server.mjs.
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { root, run } from '../workspace.ts';

const { values } = parseArgs({
  options: {
    out: { type: 'string', default: join(root, 'dist/showcase') },
    dev: { type: 'boolean' },
    'server-only': { type: 'boolean' },
  },
});
const out = resolve(values.out);

if (!values['server-only']) {
  const target = `showcase:build:${values.dev ? 'development' : 'production'}`;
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
