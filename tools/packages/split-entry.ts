import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import type MagicString from 'magic-string';
import { rolldown, type Plugin } from 'rolldown';
import type { Wanted } from './best-order.ts';
import { groupFunctions } from './group-functions.ts';
import { hideMembers } from './hide-members.ts';
import { moveWording } from './move-wording.ts';

/** Compiled modules and their source maps, by path. */
export type Modules = ReadonlyMap<string, { readonly content: string }>;

const RE_EXPORT = /^export (\*|\{[^}]*\}) from '([^']+)';$/gm;
const BARE_IMPORT = /^import "\.[^"]+";$/gm;
/** How rolldown gives a dynamic import a module that shares its file, with a helper of 150 gzipped bytes. */
const NAMESPACE = /\/\* @__PURE__ \*\/ __exportAll\(\{ default: \(\) => (\w+) \}\)/g;
/**
 * What every control of a UI kit needs, as one file with a part that providers import, and so in the first bundle. As lazy
 * chunks of a few hundred bytes each, these would take twice the room.
 */
const COMMON =
  /[\\/](field[\\/](readable-type|field-view|messages-state|props|rich-text-token)|text[\\/](text|text-box-state|is-adorned)|display[\\/]control-type|parts[\\/](messages|icon-registry))\.js$/;
/** Material's plain text box, as one file with what the other boxes share, for the same reason. */
const BOX = /signal-forms-material.*[\\/]input[\\/]input-field\.js$/;
/** `<sf-form>` and all that it imports, which is loaded together in any case. */
const FORM = /lean[\\/]form[\\/]form\.js$/;
/** The engine, too. What it shares with its own lazy code would be a file apart, which is minified and ordered apart. */
const ENGINE = /[\\/]core[\\/]index\.js$/;
/** The code that draws. The engine's members have short names already, and the bridges lend theirs to Angular's classes. */
const DRAWS = /[\\/](kit|lean[\\/](form|drawing|providers)|signal-forms-(material|html))[\\/]/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

const LEAN_WITH_ALL: Wanted = { names: ['createLeanForm', 'withAllFeatures'], without: ['SENTENCES'] };

const rewriting = (chunk: string, rewrite: (code: string) => MagicString): Plugin => ({
  name: `rewrite-${chunk}`,
  renderChunk(code, { name }) {
    const result = name === chunk && rewrite(code);
    return result ? { code: result.toString(), map: result.generateMap({ hires: 'boundary' }).toString() } : null;
  },
});

/** The names that a module exports. */
export async function exportsOf(file: string): Promise<string[]> {
  const settings = {
    bundle: true,
    format: 'esm',
    packages: 'external',
    tsconfigRaw: {},
    metafile: true,
    write: false,
  } as const;
  const { metafile } = await build({ ...settings, entryPoints: [file] });
  return Object.values(metafile.outputs)[0].exports;
}

/**
 * Bundles an entry so that an application loads each of the modules `apart` only with the code that uses it.
 *
 * esbuild, and so Angular's builder, loads a file together with every file that it imports, and that goes for
 * `export { name } from` too. What a lazy chunk uses of a flat entry is therefore in the first bundle. Only a file of
 * nothing but `export *` is passed over, so that is what `outfile` becomes. An `export *` of another entry
 * needs that one to be split too.
 */
export async function splitEntry(modules: Modules, index: string, apart: readonly string[] | 'all', outfile: string) {
  const prefix = basename(outfile, '.mjs');
  const facades = new Map<string, string>();
  const barrel: string[] = [];
  const source = modules.get(index)!.content;
  const own = [...source.matchAll(RE_EXPORT)].map(([, names]) => names).join();
  const other = source.replace(RE_EXPORT, '').replace(COMMENT, '').trim();
  if (other) throw new Error(`An entry that is split may only re-export, but ${prefix} has: ${other}`);
  for (const [statement, names, from] of source.matchAll(RE_EXPORT)) {
    const name = `${prefix}-${apart === 'all' || apart.includes(from) ? basename(from) : 'main'}`;
    const add = (line: string) => facades.set(name, `${facades.get(name) ?? ''}${line}\n`);
    if (names !== '*' || from.startsWith('.')) add(statement);
    else {
      // This entry has names of its own in place of some of the other's, and two `export *` would cancel out.
      const [main, ...others] = readFileSync(join(dirname(outfile), `${from.replace('/', '-')}.mjs`), 'utf8')
        .trim()
        .split('\n');
      const theirs = await exportsOf(join(dirname(outfile), /'(.*)'/.exec(main)![1]));
      add(`export { ${theirs.filter((each) => !new RegExp(`\\b${each}\\b`).test(own)).join(', ')} } from '${from}';`);
      barrel.push(...others);
    }
  }

  const pathOf = (name: string) => join(dirname(index), `${name}.js`);
  const files = new Map([...modules, ...[...facades].map(([name, content]) => [pathOf(name), { content }] as const)]);
  await writeChunks(files, Object.fromEntries([...facades.keys()].map((name) => [name, pathOf(name)])), outfile);

  barrel.push(...[...facades.keys()].map((name) => `export * from './${name}.mjs';`));
  writeFileSync(outfile, `${barrel.join('\n')}\n`);
}

/** Bundles several modules into the folder of `outfile`, with what they share in chunks that are named after it. */
export async function writeChunks(files: Modules, input: Readonly<Record<string, string>>, outfile: string) {
  const bundle = await rolldown({
    input,
    external: (id, importer) => !!importer && !id.startsWith('.') && !files.has(id),
    plugins: [
      {
        name: 'compiled-modules',
        resolveId: (id, importer) => (importer ? `${resolve(dirname(importer), id)}.js` : id),
        load: (id) => ({ code: files.get(id)!.content, map: files.get(`${id}.map`)?.content }),
        transform(code, id) {
          const map = DRAWS.test(id.slice(id.lastIndexOf('dist'))) && files.get(`${id}.map`);
          if (!map) return null;
          const hidden = hideMembers(code, JSON.parse(map.content).sourcesContent.join('\n'));
          return { code: hidden.toString(), map: hidden.generateMap({ hires: 'boundary' }).toString() };
        },
        // No module has side effects, and esbuild warns of such an import. Its line stays, for the source map.
        renderChunk: (code) => ({
          code: code.replace(BARE_IMPORT, '').replace(NAMESPACE, '{ get default() { return $1; } }'),
          map: null,
        }),
      },
      rewriting('engine', moveWording),
      // Only these are large enough for their order to matter.
      rewriting('engine', (code) => groupFunctions(code, LEAN_WITH_ALL)),
      rewriting('form', groupFunctions),
      rewriting('common', groupFunctions),
    ],
    // Ordering the engine is most of the work, which rolldown would warn of.
    checks: { bundlerTimings: false },
    // From here on, the options are ng-packagr's.
    tsconfig: false,
    treeshake: false,
    experimental: { attachDebugInfo: 'none' },
  });
  await bundle.write({
    dir: dirname(outfile),
    entryFileNames: '[name].mjs',
    chunkFileNames: `${basename(outfile, '.mjs')}-[name]-[hash].mjs`,
    hoistTransitiveImports: false,
    codeSplitting: {
      groups: [
        { name: 'common', test: COMMON },
        { name: 'box', test: BOX },
        { name: 'form', test: FORM },
        { name: 'engine', test: ENGINE },
      ],
    },
    sourcemap: true,

    comments: { legal: true, annotation: true, jsdoc: false },
  });
  await bundle.close();
}
