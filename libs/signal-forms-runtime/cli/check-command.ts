import { checkConfig } from 'signal-forms-runtime/check';
import { EXIT, Misuse, type Command } from './command';
import { loadHost } from './host-module';
import { jsonFilesIn, readJsonFile } from './json-file';
import { counted, isError, type FileDiagnostic } from './output';

export const checkCommand: Command = {
  name: 'check',
  usage: 'FILE-OR-FOLDER...',
  summary: 'Find the mistakes in configs.',
  files: [1, Infinity],
  flags: ['preset', 'functions', 'locale'],

  async run(paths, flags, output) {
    const options = { ...(await loadHost(flags)), preset: flags.preset, locales: flags.locale };
    const found: FileDiagnostic[][] = [];
    const unread: string[] = [];
    // One file that cannot be read should not hide the mistakes in the others.
    const tolerating = async (work: () => Promise<void>) => {
      try {
        await work();
      } catch (error) {
        if (!(error instanceof Misuse)) throw error;
        unread.push(error.message);
        output.line(`signal-forms: ${error.message}`, 'err');
      }
    };
    const checkFile = async (file: string) => {
      const { value, diagnostics, locate } = await readJsonFile(file, flags);
      const mistakes = value === undefined ? [] : checkConfig(value, options).map(locate);
      found.push([...diagnostics, ...mistakes].sort((a, b) => a.line - b.line || a.column - b.column));
    };
    for (const path of paths) {
      await tolerating(async () => {
        for (const file of jsonFilesIn(path) ?? [path]) await tolerating(() => checkFile(file));
      });
    }

    const diagnostics = found.flat();
    const errors = diagnostics.filter(isError).length;
    if (flags.json) {
      output.json({ ok: !errors && !unread.length, files: found.length, diagnostics, unread });
    } else if (found.length) {
      output.diagnostics(diagnostics);
      const warnings = diagnostics.length - errors;
      output.line(`${counted(found.length, 'file')}, ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`);
    }
    return unread.length ? EXIT.misuse : errors ? EXIT.faults : EXIT.fine;
  },
};
