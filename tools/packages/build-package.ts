// Builds one library into dist/. `npm run build` calls it through Nx, which orders and caches them.
import { chmodSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../workspace.ts';
import { buildSchematics } from './build-schematics.ts';
import { ngPackage } from './ng-package.ts';
import { exportTypeEntries, KITS } from './type-entries.ts';

const name = process.argv[2];
const source = join(root, 'libs', name);
const built = join(root, 'dist', name);

await ngPackage(source);
if (KITS.includes(name)) exportTypeEntries(name);
await buildSchematics(name);
copyFileSync(join(root, 'LICENSE'), join(built, 'LICENSE'));

const command: string | undefined = JSON.parse(readFileSync(join(built, 'package.json'), 'utf8')).bin?.['signal-forms'];
if (command) {
  const outfile = join(built, command);
  await build({
    entryPoints: [join(source, 'cli/main.ts')],
    outfile,
    bundle: true,
    // Node lets a package import itself by name, so the command shares the entries' code, installed or not.
    external: [`${name}/*`],
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
    logLevel: 'warning',
  });
  chmodSync(outfile, 0o755);
}
