import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ngPackagr, type NgPackagrOptions } from 'ng-packagr';
import { transformFromPromise, type Transform } from 'ng-packagr/src/lib/graph/transform.js';
import { WRITE_BUNDLES_TRANSFORM } from 'ng-packagr/src/lib/ng-package/entry-point/write-bundles.di.js';
import { writeBundlesTransform } from 'ng-packagr/src/lib/ng-package/entry-point/write-bundles.transform.js';
import { findEntryPointInProgress } from 'ng-packagr/src/lib/ng-package/nodes.js';
import { lastValueFrom, of } from 'rxjs';
import { mergeAugmentations } from './merge-augmentations.ts';
import { RENAMED_ENTRIES } from './engine-program.ts';
import { compileWithShortNames, useShortNames } from './shorten-names.ts';
import { splitEntry, writeChunks } from './split-entry.ts';
import { KITS, writeTypeEntries } from './type-entries.ts';

const MAIN = 'signal-forms-runtime';

const LEAN = `${MAIN}/lean`;

/** By entry, the modules whose exports many applications use only in lazily loaded code, or not at all. */
const APART: Readonly<Record<string, readonly string[] | 'all'>> = {
  [MAIN]: [],
  [`${MAIN}/kit`]: 'all',
  [LEAN]: [
    './drawing/addon',
    './drawing/display',
    './drawing/each',
    './drawing/outlet',
    './drawing/wrapped',
    './interop/control',
    './interop/form-field',
    './interop/with-reactive-forms',
    './interop/with-signal-forms',
    './layout/field',
  ],
};

/** Runs ng-packagr, but bundles the entries of `APART` with `splitEntry`, and gives each type of a UI kit an entry. */
export function ngPackage(source: string): Promise<void> {
  return ngPackagr()
    .forProject(join(source, 'ng-package.json'))
    .withTsConfig(join(source, 'tsconfig.lib.json'))
    .withProviders([{ ...WRITE_BUNDLES_TRANSFORM, useFactory: writeBundles }])
    .build();
}

let renamed: ReadonlyMap<string, string> | undefined;

function writeBundles(options: NgPackagrOptions): Transform {
  return transformFromPromise(async (graph) => {
    const writeFlat = () => lastValueFrom(of(graph).pipe(writeBundlesTransform(options)));
    const { data, cache } = findEntryPointInProgress(graph);
    const { moduleId } = data.entryPoint;
    const apart = APART[moduleId];
    mergeAugmentations(cache!.outputCache);
    const { esm2022, fesm2022, declarations } = data.destinationFiles;
    const index = join(dirname(esm2022), 'index.js');

    const renamedEntry = RENAMED_ENTRIES.find((entry) => moduleId === `${MAIN}/${entry}`);
    if (!apart && !renamedEntry && !KITS.includes(moduleId)) return writeFlat();
    const modules = new Map(cache!.outputCache);
    // ng-packagr is left to write the types.
    cache!.outputCache.set(esm2022, { content: 'export {};' });
    await writeFlat();
    rmSync(`${fesm2022}.map`, { force: true });
    if (renamedEntry) {
      // The engine is built before the entries that use it.
      renamed ??= compileWithShortNames(readFileSync(data.destinationFiles.declarationsBundled, 'utf8'));
      useShortNames(modules, dirname(index), renamedEntry, renamed);
      return writeChunks(modules, { [basename(fesm2022, '.mjs')]: index }, fesm2022);
    }
    return apart
      ? splitEntry(modules, index, apart, fesm2022)
      : writeTypeEntries(moduleId, modules, index, declarations, fesm2022);
  });
}
