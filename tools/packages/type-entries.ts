import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.ts';
import { writeChunks, type Modules } from './split-entry.ts';

export const MATERIAL = 'signal-forms-material';

/**
 * Each folder of the Material package's source that has an `index.ts` is an entry. They are compiled as one library,
 * since ng-packagr's own entries could share their parts only by exporting them.
 */
export const typeEntries = (): string[] =>
  globSync('*/index.ts', { cwd: join(root, 'libs', MATERIAL, 'src') })
    .map(dirname)
    .sort();

const built = join(root, 'dist', MATERIAL);
const filesOf = (entry: string) => ({
  types: `./types/${MATERIAL}-${entry}.d.ts`,
  default: `./fesm2022/${MATERIAL}-${entry}.mjs`,
});

/** Writes the main entry and each type's, with their declarations. */
export async function writeTypeEntries(modules: Modules, index: string, declarations: string, outfile: string) {
  const inputs = typeEntries().map((entry) => [`${MATERIAL}-${entry}`, join(dirname(index), entry, 'index.js')]);
  await writeChunks(modules, { [MATERIAL]: index, ...Object.fromEntries(inputs) }, outfile);
  for (const entry of typeEntries()) {
    const { content } = modules.get(join(dirname(declarations), entry, 'index.d.ts'))!;
    if (content.includes("from '.")) throw new Error(`The declarations of ${MATERIAL}/${entry} need another file.`);
    writeFileSync(join(built, filesOf(entry).types), content);
  }
}

/** Lists the entries in the built package, as ng-packagr does its own. */
export function exportTypeEntries(): void {
  const manifest = JSON.parse(readFileSync(join(built, 'package.json'), 'utf8'));
  for (const entry of typeEntries()) {
    const files = (manifest.exports[`./${entry}`] = filesOf(entry));
    mkdirSync(join(built, entry), { recursive: true });
    writeFileSync(
      join(built, entry, 'package.json'),
      JSON.stringify({ module: `.${files.default}`, typings: `.${files.types}` }),
    );
  }
  writeFileSync(join(built, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
