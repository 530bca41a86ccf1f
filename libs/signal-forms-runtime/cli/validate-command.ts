import { ConfigError, ngForgeDefaults, type FormConfig, type Values } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { EXIT, messageOf, Misuse, type Command } from './command';
import { loadHost } from './host-module';
import { readJsonFile, type JsonFile } from './json-file';
import { counted, isError, type FileDiagnostic } from './output';

export const validateCommand: Command = {
  name: 'validate',
  usage: 'CONFIG DATA',
  summary: "Give the server's verdict on a value.",
  files: [2, 2],
  flags: ['base', 'partial', 'external-data', 'preset', 'functions', 'locale', 'allow-origin', 'base-url'],

  async run([configFile, dataFile], flags, output) {
    if (flags.partial && !flags.base) throw new Misuse('--partial needs --base, the record that the changes apply to.');
    if (flags.locale && flags.locale.length > 1) throw new Misuse('validate takes one --locale.');
    const { customFnConfig, fieldKinds } = await loadHost(flags);
    const config = await readJsonFile(configFile, flags);
    const data = await readJsonFile(dataFile, flags);
    const base = flags.base ? await readJsonFile(flags.base, flags) : undefined;
    const externalData = flags['external-data'] ? await readJsonFile(flags['external-data'], flags) : undefined;

    const refuse = (diagnostics: readonly FileDiagnostic[]) => {
      if (flags.json) output.json({ ok: false, errors: [], diagnostics });
      else output.diagnostics(diagnostics);
      return EXIT.faults;
    };
    const diagnostics = [config, data, base, externalData].flatMap((file) =>
      file ? [...file.diagnostics, ...(file === data ? [] : unlessObject(file))] : [],
    );
    if (diagnostics.some(isError)) return refuse(diagnostics);
    output.diagnostics(diagnostics, 'err');

    const own = config.value as FormConfig;
    let result;
    try {
      result = await validateData(
        flags.preset ? { ...own, options: { ...ngForgeDefaults, ...own.options } } : own,
        data.value,
        {
          base: base?.value as Values | undefined,
          partial: flags.partial,
          externalData: externalData?.value as Values | undefined,
          customFnConfig,
          onError: (error) => output.line(`${configFile}: ${messageOf(error)}`, 'err'),
          fieldKinds,
          locale: flags.locale?.[0],
          baseUrl: flags['base-url'],
          allowedOrigins: flags['allow-origin']?.map((url) => new URL(url).origin),
        },
      );
    } catch (error) {
      if (error instanceof ConfigError) return refuse(error.diagnostics.map(config.locate));
      throw error;
    }

    if (flags.json) {
      output.json(result);
    } else if (result.ok) {
      output.line(`${dataFile}: valid`);
    } else {
      output.diagnostics(result.errors.map(({ kind, ...error }) => data.locate({ ...error, code: kind })));
      output.line(`${dataFile}: ${counted(result.errors.length, 'error')}`);
    }
    return result.ok ? EXIT.fine : EXIT.faults;
  },
};

function unlessObject({ ok, value, locate }: JsonFile): FileDiagnostic[] {
  if (!ok || (typeof value === 'object' && value !== null && !Array.isArray(value))) return [];
  return [locate({ code: 'shape', path: '', message: 'the file must hold an object.', severity: 'error' })];
}
