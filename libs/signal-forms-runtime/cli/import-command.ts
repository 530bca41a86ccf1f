import { EXIT, Misuse, type Command } from './command';
import { FORMAT_NAMES } from './flags';
import { importFile, refuseForeignFlags } from './import-file';
import { isError } from './output';

export const importCommand: Command = {
  name: 'import',
  usage: '--from FORMAT FILE',
  summary: 'Print the config for a form in another format. Diagnostics go to stderr.',
  files: [1, 1],
  flags: ['from', 'operation', 'ui-schema', 'document'],

  async run([file], flags, output) {
    const format = flags.from;
    if (!format) throw new Misuse(`import needs --from, with ${FORMAT_NAMES}.`);
    refuseForeignFlags(flags, format, '--from');
    const { config, diagnostics } = await importFile(file, flags, () => format);

    if (config) output.json(config);
    if (flags.json) output.json({ diagnostics }, 'err');
    else output.diagnostics(diagnostics, 'err');
    return diagnostics.some(isError) ? EXIT.faults : EXIT.fine;
  },
};
