import { parse, type ParseError } from 'jsonc-parser';
import { parseConfig, ɵisYaml, ɵreadYaml, type ParsedConfig } from 'signal-forms-runtime/check';
import { taxRate } from '../tax-rate';
import { foreignFormatOf, isObject, type ForeignFormat } from './config-format';
import { DEMO_ACTIONS, DEMO_WRAPPERS } from './demo-parts';
import { importData } from './import-data';
import { toJsonText } from './json-text';
import { dialectOf } from './ng-forge-dialect';
import type { Opening } from './opening';

/** JSON with a mistake that is worth mending in the editor. */
const BROKEN_CONFIG = /^\s*[{/][^]*\bfields["']?\s*:/;

/** Checks a config against what the playground registers. */
export function check(text: string, ngForge: boolean): ParsedConfig {
  return parseConfig(text, {
    preset: ngForge ? 'ng-forge' : undefined,
    wrappers: ['css', 'row', 'field-errors', ...DEMO_WRAPPERS],
    customFnConfig: { actions: DEMO_ACTIONS, asyncDerivations: { taxRate } },
  });
}

export const hasErrors = ({ diagnostics }: ParsedConfig) => diagnostics.some(({ severity }) => severity === 'error');

/** Whether all errors are names that an application would register. ng-forge passes over those, but over a typo too. */
const lacksOnlyParts = ({ diagnostics }: ParsedConfig) =>
  diagnostics.every(
    ({ severity, code, message }) =>
      severity !== 'error' || (/^unknown-(type|wrapper|action)$/.test(code) && !message.includes('Did you mean')),
  );

const withLines = (diagnostics: ParsedConfig['diagnostics']) =>
  diagnostics.map((each) => ({ ...each, path: `line ${each.line}, column ${each.column}` }));

export const foreignFormatIn = (text: string): ForeignFormat | 'YAML' | undefined =>
  ɵisYaml(text) ? 'YAML' : foreignFormatOf(dataIn(text));

/** As `openText`, for YAML. Its parser is loaded the first time. */
export async function openYaml(source: string, settings: Parameters<typeof openText>[1]): Promise<Opening> {
  const text = source.replace(/\r\n?/g, '\n');
  const { value, diagnostics } = ɵreadYaml(text, await import('yaml'));
  const faults = withLines(diagnostics);
  if (faults.some(({ severity }) => severity === 'error')) {
    return { text, ngForge: false, note: 'This YAML cannot be read.', losses: faults, problem: true };
  }
  const format = foreignFormatOf(value);
  const opening = format ? importData(format, value) : openText(toJsonText(value), settings);
  return {
    ...opening,
    note: format || opening.problem ? opening.note : `Converted from YAML. ${opening.note ?? ''}`.trim(),
    losses: [...faults, ...(opening.losses ?? [])],
  };
}

/** Imports a foreign format, and chooses the defaults. With `guessDialect`, ng-forge's dialect gets ng-forge's. */
export function openText(source: string, { ngForge = false, guessDialect = false } = {}): Opening {
  // The editor counts a line break as one character, and diagnostics must count the same.
  const text = source.replace(/\r\n?/g, '\n');
  const data = dataIn(text);
  const format = foreignFormatOf(data);
  if (format) return importData(format, data);

  const parsed = check(text, ngForge);
  const faulty = hasErrors(parsed);
  if (data === undefined ? !BROKEN_CONFIG.test(text) : !(isObject(data) && Array.isArray(data['fields']))) {
    const losses = data === undefined && text.trim() ? withLines(parsed.diagnostics) : [];
    return {
      text,
      ngForge,
      note: 'It is no config, and no form in a format that can be imported.',
      losses,
      problem: true,
    };
  }
  const dialect = ngForge ? 'ours' : dialectOf(data);
  // A link carries its config on one line. A faulty one stays as it is, since parsing hides a duplicate key.
  const tidy = (sound: boolean) => (sound && !text.trim().includes('\n') ? toJsonText(data) : text);
  const isExcused = dialect === 'ng-forge' || (dialect === 'either' && lacksOnlyParts(parsed));
  if (faulty && isExcused && !hasErrors(check(text, true))) {
    return {
      text: tidy(true),
      ngForge: true,
      note: "This config compiles only under ng-forge's defaults, so they are on.",
    };
  }
  if (guessDialect && dialect === 'ng-forge') {
    return {
      text: tidy(!faulty),
      ngForge: true,
      note: "This config is in ng-forge's dialect, so its defaults are on.",
    };
  }
  const note =
    guessDialect && dialect === 'either' ? 'If this file was written for ng-forge, use the switch above.' : undefined;
  return { text: tidy(!faulty), ngForge, note };
}

function dataIn(text: string): unknown {
  const errors: ParseError[] = [];
  try {
    const data: unknown = parse(text, errors, { allowTrailingComma: true });
    return errors.length ? undefined : data;
  } catch {
    // Nested too deeply for the parser. The checker says so.
    return undefined;
  }
}
