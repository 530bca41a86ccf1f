import { dirname, isAbsolute, join } from 'node:path';
import { runScenario, type Scenario } from 'signal-forms-runtime/testing';
import { EXIT, messageOf, Misuse, type Command } from './command';
import type { Flags } from './flags';
import { loadHost, type Host } from './host-module';
import { jsonFilesIn, readJsonFile, type JsonFile } from './json-file';
import { isError } from './output';

interface FileCase {
  readonly file: string;
  readonly name: string;
  readonly ok: boolean;
  readonly failures: readonly { line: number; column: number; path: string; message: string }[];
  readonly reported: readonly string[];
}

export const testCommand: Command = {
  name: 'test',
  usage: 'FILE-OR-FOLDER...',
  summary: 'Run scenarios.',
  files: [1, Infinity],
  flags: ['preset', 'functions', 'locale'],

  async run(paths, flags, output) {
    if (flags.locale && flags.locale.length > 1) throw new Misuse('test takes one --locale.');
    const host = await loadHost(flags);
    const cases: FileCase[] = [];
    for (const [file, json] of await readScenarios(paths, flags)) {
      for (const result of await runFile(file, json, flags, host)) {
        cases.push(result);
        if (flags.json) continue;
        if (!result.ok) output.line(`FAIL ${file}: ${result.name}`);
        else if (result.reported.length) output.line(`NOTE ${file}: ${result.name}`);
        for (const { line, column, message } of result.failures) {
          output.line(`  ${file}:${line}:${column}: ${message.replaceAll('\n', '\n    ')}`);
        }
        for (const message of result.reported) output.line(`  reported: ${message}`);
      }
    }
    const failed = cases.filter(({ ok }) => !ok).length;
    const passed = cases.length - failed;
    if (flags.json) output.json({ ok: !failed, passed, failed, cases });
    else output.line(`${passed} passed, ${failed} failed`);
    return failed ? EXIT.faults : EXIT.fine;
  },
};

async function readScenarios(paths: readonly string[], flags: Flags): Promise<Map<string, JsonFile>> {
  const scenarios = new Map<string, JsonFile>();
  for (const path of paths) {
    const inFolder = jsonFilesIn(path);
    let found = false;
    for (const file of inFolder ?? [path]) {
      const json = await readJsonFile(file, flags);
      // Configs and data often lie beside the scenarios that use them.
      const isScenario = ['cases', 'config', 'steps'].some((key) => Object.hasOwn(Object(json.value) as object, key));
      if (inFolder && json.ok && !isScenario) continue;
      scenarios.set(file, json);
      found = true;
    }
    if (!found) throw new Misuse(`${path}: no scenario in this folder. A scenario is a JSON file with "cases".`);
  }
  return scenarios;
}

async function runFile(file: string, json: JsonFile, flags: Flags, host: Host): Promise<FileCase[]> {
  if (!json.ok) {
    const failures = json.diagnostics
      .filter(isError)
      .map(({ line, column, path, message }) => ({ line, column, path, message }));
    return [{ file, name: 'reading the file', ok: false, failures, reported: [] }];
  }
  const scenario = { preset: flags.preset, locale: flags.locale?.[0], ...(json.value as Scenario) };
  const { cases } = await runScenario(scenario, {
    ...host,
    async readConfig(path) {
      const config = await readJsonFile(isAbsolute(path) ? path : join(dirname(file), path), flags);
      const fault = config.diagnostics.find(isError);
      if (fault) throw new Error(`${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);
      return config.value;
    },
  });
  return cases.map(({ name, ok, failures, reported }) => ({
    file,
    name,
    ok,
    failures: failures.map((failure) => {
      const { line, column } = json.locate({ ...failure, code: 'failure', severity: 'error' });
      return { line, column, ...failure };
    }),
    reported: reported.map(messageOf),
  }));
}
