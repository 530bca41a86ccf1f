import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../workspace.ts';
import { KITS } from './type-entries.ts';

/** Gives a kit `ng add`, and the runtime `ng generate`. A kit's must run before the runtime is installed. */
export async function buildSchematics(name: string): Promise<void> {
  const source = join(root, 'libs/schematics', KITS.includes(name) ? 'ng-add' : 'form');
  const built = join(root, 'dist', name, 'schematics');
  await build({
    entryPoints: [join(source, 'index.ts')],
    outfile: join(built, 'index.cjs'),
    bundle: true,
    external: ['signal-forms-runtime/*'],
    packages: 'external',
    platform: 'node',
    // For an encapsulated collection the CLI supplies its own devkit, however packages are laid out. It runs such a
    // file as a script, which has `require` and no `import()`.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    target: 'node22',
    define: { PACKAGE_NAME: JSON.stringify(name) },
    logLevel: 'warning',
  });
  for (const file of ['collection.json', 'schema.json']) copyFileSync(join(source, file), join(built, file));
}
