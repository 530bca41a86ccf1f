import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.ts';
import { writeChunks, type Modules } from './split-entry.ts';

export const KITS = ['signal-forms-material', 'signal-forms-html'];

/**
 * Each folder of a UI kit's source that has an `index.ts` is an entry. They are compiled as one library,
 * since ng-packagr's own entries could share their parts only by exporting them.
 */
const typeEntries = (kit: string): string[] =>
  globSync('*/index.ts', { cwd: join(root, 'libs', kit, 'src') })
    .map(dirname)
    .sort();

const filesOf = (kit: string, entry: string) => ({
  types: `./types/${kit}-${entry}.d.ts`,
  default: `./fesm2022/${kit}-${entry}.mjs`,
});

/** Writes the main entry and each type's, with their declarations. */
export async function writeTypeEntries(
  kit: string,
  modules: Modules,
  index: string,
  declarations: string,
  outfile: string,
) {
  const inputs = typeEntries(kit).map((entry) => [`${kit}-${entry}`, join(dirname(index), entry, 'index.js')]);
  await writeChunks(modules, { [kit]: index, ...Object.fromEntries(inputs) }, outfile);
  for (const entry of typeEntries(kit)) {
    const { content } = modules.get(join(dirname(declarations), entry, 'index.d.ts'))!;
    // The main entry declares what an entry only passes on.
    const alone = content.replace(/^(export (?:type )?\{[^}]*\} from )'\.[^']*'/gm, `$1'${kit}'`);
    if (alone.includes("from '.")) throw new Error(`The declarations of ${kit}/${entry} need another file.`);
    writeFileSync(join(root, 'dist', kit, filesOf(kit, entry).types), alone);
  }
}

/** Lists the entries in the built package, as ng-packagr does its own. */
export function exportTypeEntries(kit: string): void {
  const built = join(root, 'dist', kit);
  const manifest = JSON.parse(readFileSync(join(built, 'package.json'), 'utf8'));
  for (const entry of typeEntries(kit)) {
    const files = (manifest.exports[`./${entry}`] = filesOf(kit, entry));
    mkdirSync(join(built, entry), { recursive: true });
    writeFileSync(
      join(built, entry, 'package.json'),
      JSON.stringify({ module: `.${files.default}`, typings: `.${files.types}` }),
    );
  }
  writeFileSync(join(built, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
