import { parse, type ParseError } from 'jsonc-parser';
import { parseConfig, ɵisYaml, ɵreadYaml, type ParsedConfig } from 'signal-forms-runtime/check';
import { taxRate } from '../tax-rate';
import { foreignFormatOf, isInNgForgeDialect, type ForeignFormat } from './config-format';
import { DEMO_ACTIONS, DEMO_WRAPPERS } from './demo-parts';
import { importData } from './import-data';
import { toJsonText } from './json-text';
import type { Opening } from './opening';

/** Checks a config against what the playground registers. */
export function check(text: string, ngForge: boolean): ParsedConfig {
  return parseConfig(text, {
    preset: ngForge ? 'ng-forge' : undefined,
    wrappers: ['css', 'row', 'field-errors', ...DEMO_WRAPPERS],
    customFnConfig: { actions: DEMO_ACTIONS, asyncDerivations: { taxRate } },
  });
}

export const hasErrors = ({ diagnostics }: ParsedConfig) => diagnostics.some(({ severity }) => severity === 'error');

export const foreignFormatIn = (text: string): ForeignFormat | 'YAML' | undefined =>
  ɵisYaml(text) ? 'YAML' : foreignFormatOf(dataIn(text));

/** As `openText`, for YAML. Its parser is loaded the first time. */
export async function openYaml(source: string, settings: Parameters<typeof openText>[1]): Promise<Opening> {
  const text = source.replace(/\r\n?/g, '\n');
  const { value, diagnostics } = ɵreadYaml(text, await import('yaml'));
  const faults = diagnostics.map((each) => ({ ...each, path: `line ${each.line}, column ${each.column}` }));
  if (faults.some(({ severity }) => severity === 'error')) {
    return { text, ngForge: false, note: 'This YAML cannot be read.', losses: faults, problem: true };
  }
  const format = foreignFormatOf(value);
  const opening = format ? importData(format, value) : openText(toJsonText(value), settings);
  return { ...opening, note: opening.note ?? 'Converted from YAML.', losses: [...faults, ...(opening.losses ?? [])] };
}

/** Imports a foreign format, and chooses the defaults. With `guessDialect`, ng-forge's dialect gets ng-forge's. */
export function openText(source: string, { ngForge = false, guessDialect = false } = {}): Opening {
  // The editor counts a line break as one character, and diagnostics must count the same.
  const text = source.replace(/\r\n?/g, '\n');
  const data = dataIn(text);
  const format = foreignFormatOf(data);
  if (format) return importData(format, data);

  const faulty = hasErrors(check(text, ngForge));
  // A link carries its config on one line. A faulty one stays as it is, since parsing hides a duplicate key.
  const tidy = (sound: boolean) => (sound && !text.trim().includes('\n') ? toJsonText(data) : text);
  if (!ngForge && faulty && !hasErrors(check(text, true))) {
    return {
      text: tidy(true),
      ngForge: true,
      note: "This config compiles only under ng-forge's defaults, so they are on.",
    };
  }
  if (!ngForge && guessDialect && isInNgForgeDialect(data)) {
    return {
      text: tidy(!faulty),
      ngForge: true,
      note: "This config is in ng-forge's dialect, so its defaults are on.",
    };
  }
  return { text: tidy(!faulty), ngForge };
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
