import { dirname, relative, sep } from 'node:path';
import type { Diagnostic } from 'signal-forms-runtime/core';
import { fromDynamicJsonForm, fromFormly, fromJsonSchema, fromOpenApi } from 'signal-forms-runtime/import';
import { EXIT, Misuse, type Command } from './command';
import { FORMAT_NAMES, type Flags } from './flags';
import { readJsonFile, type JsonFile } from './json-file';
import { isError, type FileDiagnostic } from './output';

const IMPORTERS = {
  'json-schema': fromJsonSchema,
  openapi: fromOpenApi,
  formly: fromFormly,
  'ng-dynamic-json-form': fromDynamicJsonForm,
};

/** The format that each of these flags goes with. */
const FORMAT_OF = { operation: 'openapi', 'ui-schema': 'json-schema', document: 'json-schema' } as const;

export const importCommand: Command = {
  name: 'import',
  usage: '--from FORMAT FILE',
  summary: 'Print the config for a form in another format. Diagnostics go to stderr.',
  files: [1, 1],
  flags: ['from', 'operation', 'ui-schema', 'document'],

  async run([file], flags, output) {
    if (!flags.from) throw new Misuse(`import needs --from, with ${FORMAT_NAMES}.`);
    for (const [flag, format] of Object.entries(FORMAT_OF)) {
      if (flag in flags && flags.from !== format) throw new Misuse(`--${flag} goes with --from ${format}.`);
    }
    const documents = await readDocuments(file, flags);
    const source = await readJsonFile(file, flags);
    const uiSchema = flags['ui-schema'] ? await readJsonFile(flags['ui-schema'], flags) : undefined;

    const read = [source, ...(uiSchema ? [uiSchema] : []), ...documents.values()];
    const options = {
      operation: flags.operation,
      uiSchema: uiSchema?.value,
      documents: Object.fromEntries([...documents].map(([uri, { value }]) => [uri, value])),
    };
    const imported = read.every(({ ok }) => ok) ? IMPORTERS[flags.from](source.value, options) : undefined;
    const others = [...documents].flatMap(([uri, document]): [string, JsonFile][] => [
      [`documents[${JSON.stringify(uri)}]`, document],
      [`documents.${uri}`, document],
    ]);
    if (uiSchema) others.push(['uiSchema', uiSchema]);
    const diagnostics = [
      ...read.flatMap((each) => each.diagnostics),
      ...(imported?.diagnostics.map((diagnostic) => locate(diagnostic, source, others)) ?? []),
    ];

    if (imported) output.json(imported.config);
    if (flags.json) output.json({ diagnostics }, 'err');
    else output.diagnostics(diagnostics, 'err');
    return diagnostics.some(isError) ? EXIT.faults : EXIT.fine;
  },
};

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
