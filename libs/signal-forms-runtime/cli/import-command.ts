import { fromDynamicJsonForm, fromJsonSchema } from 'signal-forms-runtime/import';
import { EXIT, Misuse, type Command } from './command';
import { readJsonFile } from './json-file';
import { isError } from './output';

export const importCommand: Command = {
  name: 'import',
  usage: '--from FORMAT FILE',
  summary: 'Print the config for a form in another format. Diagnostics go to stderr.',
  files: [1, 1],
  flags: ['from'],

  async run([file], flags, output) {
    if (!flags.from) throw new Misuse('import needs --from json-schema or --from ng-dynamic-json-form.');
    const source = await readJsonFile(file, flags);
    const convert = flags.from === 'json-schema' ? fromJsonSchema : fromDynamicJsonForm;
    const imported = source.ok ? convert(source.value as never) : undefined;
    const diagnostics = [...source.diagnostics, ...(imported?.diagnostics.map(source.locate) ?? [])];

    if (imported) output.json(imported.config);
    if (flags.json) output.json({ diagnostics }, 'err');
    else output.diagnostics(diagnostics, 'err');
    return diagnostics.some(isError) ? EXIT.faults : EXIT.fine;
  },
};
