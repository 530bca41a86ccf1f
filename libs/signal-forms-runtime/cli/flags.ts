import { parseArgs } from 'node:util';
import { ɵdidYouMean } from 'signal-forms-runtime/core';
import { Misuse } from './command';

const FORMATS = ['json-schema', 'openapi', 'formly', 'ng-dynamic-json-form'] as const;
export type Format = (typeof FORMATS)[number];
export const FORMAT_NAMES = `${FORMATS.slice(0, -1).join(', ')} or ${FORMATS.at(-1)}`;

/** The options of a call. */
export interface Flags {
  readonly json?: true;
  readonly partial?: true;
  readonly preset?: 'ng-forge';
  readonly from?: Format;
  readonly operation?: string;
  readonly 'ui-schema'?: string;
  readonly document?: readonly string[];
  readonly functions?: string;
  readonly encoding?: string;
  readonly base?: string;
  readonly 'external-data'?: string;
  readonly 'base-url'?: string;
  readonly locale?: readonly string[];
  readonly 'allow-origin'?: readonly string[];
}

export type Flag = keyof Flags;

interface FlagRule {
  /** What its value is called in the help. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly repeats?: true;
  /** What the value must be, in words, and the test for it. */
  readonly must?: readonly [string, (value: string) => unknown];
}

const WEB_ADDRESS = [
  'an address such as https://example.com',
  (url: string) => /^https?:$/.test(new URL(url).protocol),
] as const;

export const FLAGS: Readonly<Record<Flag, FlagRule>> = {
  json: { help: 'Print JSON, for other programs.' },
  partial: { help: 'DATA holds only the changes to --base.' },
  preset: { value: 'ng-forge', help: "Use ng-forge's defaults.", must: ['ng-forge', (name) => name === 'ng-forge'] },
  from: {
    value: 'FORMAT',
    help: `${FORMAT_NAMES}.`,
    must: [FORMAT_NAMES, (name) => FORMATS.some((format) => format === name)],
  },
  operation: { value: 'ID', help: "For openapi: an operationId, or a route such as 'PUT /pets/{id}'." },
  'ui-schema': { value: 'FILE', help: 'For json-schema: a UI schema of JSON Forms.' },
  document: { value: 'FILE', help: 'For json-schema: a schema that $ref leads to (repeatable).', repeats: true },
  functions: { value: 'MODULE', help: 'Run a module that exports customFnConfig, fieldKinds or wrappers.' },
  encoding: {
    value: 'NAME',
    help: 'For files that are neither UTF-8 nor UTF-16, such as windows-1252.',
    must: ['an encoding such as windows-1252', (name) => new TextDecoder(name)],
  },
  base: { value: 'FILE', help: 'The stored record.' },
  'external-data': { value: 'FILE', help: 'What rules read as externalData.' },
  'base-url': { value: 'URL', help: "What the config's relative URLs start from.", must: WEB_ADDRESS },
  locale: {
    value: 'TAG',
    help: 'The language of messages. For check, one that each translated text needs (repeatable).',
    repeats: true,
    must: ['a language tag such as de or en-GB', (tag) => Intl.getCanonicalLocales(tag)],
  },
  'allow-origin': {
    value: 'URL',
    help: 'Let rules send requests to this origin (repeatable). Without it, none is sent.',
    repeats: true,
    must: WEB_ADDRESS,
  },
};

/** Splits a command's arguments into its files and its options. */
export function parseFlags(args: readonly string[], allowed: readonly Flag[]): { files: string[]; flags: Flags } {
  const options = Object.fromEntries(
    allowed.map((name) => [name, { type: FLAGS[name].value ? 'string' : 'boolean' } as const]),
  );
  const { positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const name = allowed.find((flag) => flag === token.name);
    if (!name) {
      throw new Misuse(
        `unknown option ${rawName}.${ɵdidYouMean(
          rawName,
          allowed.map((flag) => `--${flag}`),
        )}`,
      );
    }
    const rule = FLAGS[name];
    if (!rule.value && value !== undefined) throw new Misuse(`${rawName} takes no value.`);
    if (rule.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new Misuse(`${rawName} needs a value: ${rawName} ${rule.value}.`);
    }
    if (value && rule.must && !passes(rule.must[1], value)) {
      throw new Misuse(`${rawName} must be ${rule.must[0]}, not "${value}".`);
    }
    if (value && !rule.repeats && name in flags) throw new Misuse(`${rawName} is given twice.`);
    flags[name] = rule.repeats ? [...((flags[name] as string[] | undefined) ?? []), value] : (value ?? true);
  }
  return { files: positionals, flags };
}

function passes(test: (value: string) => unknown, value: string): boolean {
  try {
    return Boolean(test(value));
  } catch {
    return false;
  }
}
