import { parse, type ParseError } from 'jsonc-parser';
import type { Diagnostic } from 'signal-forms-runtime';
import { parseConfig, type ParsedConfig } from 'signal-forms-runtime/check';
import { fromDynamicJsonForm, fromJsonSchema } from 'signal-forms-runtime/import';
import { taxRate } from '../tax-rate';
import { foreignFormatOf, isInNgForgeDialect, type ForeignFormat } from './config-format';
import { DEMO_ACTIONS, DEMO_WRAPPERS } from './demo-parts';
import { toJsonText } from './json-text';

/** What the playground starts from when it is given a file or a link. */
export interface Opening {
  readonly text: string;
  readonly ngForge: boolean;
  /** What was done to the text, for the user to know. */
  readonly note?: string;
  /** What an importer could not carry over. */
  readonly losses?: readonly Diagnostic[];
}

/** Checks a config against what the playground registers. */
export function check(text: string, ngForge: boolean): ParsedConfig {
  return parseConfig(text, {
    preset: ngForge ? 'ng-forge' : undefined,
    wrappers: ['css', 'row', 'field-errors', ...DEMO_WRAPPERS],
    customFnConfig: { actions: DEMO_ACTIONS, asyncDerivations: { taxRate } },
  });
}

export const hasErrors = ({ diagnostics }: ParsedConfig) => diagnostics.some(({ severity }) => severity === 'error');

export const foreignFormatIn = (text: string): ForeignFormat | undefined => foreignFormatOf(dataIn(text));

/** Imports a foreign format, and chooses the defaults. With `guessDialect`, ng-forge's dialect gets ng-forge's. */
export function openText(source: string, { ngForge = false, guessDialect = false } = {}): Opening {
  // The editor counts a line break as one character, and diagnostics must count the same.
  const text = source.replace(/\r\n?/g, '\n');
  const data = dataIn(text);
  const format = foreignFormatOf(data);
  if (format) {
    const { config, diagnostics } = (format === 'JSON Schema' ? fromJsonSchema : fromDynamicJsonForm)(data);
    return { text: toJsonText(config), ngForge: false, note: `Imported from ${format}.`, losses: diagnostics };
  }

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
