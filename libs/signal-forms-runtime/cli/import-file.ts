import { dirname, relative, sep } from 'node:path';
import type { Diagnostic, FormConfig } from 'signal-forms-runtime/core';
import { fromDynamicJsonForm, fromFormly, fromJsonSchema, fromOpenApi } from 'signal-forms-runtime/import';
import { Misuse } from './command';
import type { Flags, Format } from './flags';
import { readJsonFile, type JsonFile } from './json-file';
import type { FileDiagnostic } from './output';

const IMPORTERS = {
  'json-schema': fromJsonSchema,
  openapi: fromOpenApi,
  formly: fromFormly,
  'ng-dynamic-json-form': fromDynamicJsonForm,
};

/** The format that each of these flags goes with. */
const FORMAT_OF = { operation: 'openapi', 'ui-schema': 'json-schema', document: 'json-schema' } as const;

/** `formatFlag` is the flag that names the format. */
export function refuseForeignFlags(flags: Flags, format: Format, formatFlag: string): void {
  for (const [flag, own] of Object.entries(FORMAT_OF)) {
    if (flags[flag as keyof Flags] && format !== own) throw new Misuse(`--${flag} goes with ${formatFlag} ${own}.`);
  }
}

/** Reads a form in another format, with the files that `flags` name. There is no config if one has broken syntax. */
export async function importFile(
  file: string,
  flags: Flags,
  formatOf: (source: unknown) => Format,
): Promise<{ config?: FormConfig; diagnostics: FileDiagnostic[] }> {
  const documents = await readDocuments(file, flags);
  const source = await readJsonFile(file, flags);
  const uiSchema = flags['ui-schema'] ? await readJsonFile(flags['ui-schema'], flags) : undefined;

  const read = [source, ...(uiSchema ? [uiSchema] : []), ...documents.values()];
  const options = {
    operation: flags.operation,
    uiSchema: uiSchema?.value,
    documents: Object.fromEntries([...documents].map(([uri, { value }]) => [uri, value])),
  };
  const imported = read.every(({ ok }) => ok) ? IMPORTERS[formatOf(source.value)](source.value, options) : undefined;
  const others = [...documents].flatMap(([uri, document]): [string, JsonFile][] => [
    [`documents[${JSON.stringify(uri)}]`, document],
    [`documents.${uri}`, document],
  ]);
  if (uiSchema) others.push(['uiSchema', uiSchema]);
  const diagnostics = [
    ...read.flatMap((each) => each.diagnostics),
    ...(imported?.diagnostics.map((diagnostic) => locate(diagnostic, source, others)) ?? []),
  ];
  return { config: imported?.config, diagnostics };
}

/** The files of `--document`, by the relative URI that leads to each from the main file. */
async function readDocuments(main: string, flags: Flags): Promise<Map<string, JsonFile>> {
  if (flags.document?.includes('-')) throw new Misuse('--document needs a file with a name, for $ref to lead to.');
  const documents = new Map<string, JsonFile>();
  for (const file of flags.document ?? []) {
    const uri = relative(dirname(main), file).split(sep).join('/').replace(/[%#?]/g, encodeURIComponent);
    if (relative(main, file)) documents.set(uri, await readJsonFile(file, flags));
  }
  return documents;
}

/** A path that starts with the name of another file's option is a place in that file. */
function locate(diagnostic: Diagnostic, main: JsonFile, others: readonly [string, JsonFile][]): FileDiagnostic {
  const { path } = diagnostic;
  const [start, file] = others.find(([name]) => path.startsWith(name) && /^[.[]?$/.test(path.charAt(name.length))) ?? [
    '',
    main,
  ];
  return file.locate({ ...diagnostic, path: path.slice(start.length).replace(/^\./, '') });
}
