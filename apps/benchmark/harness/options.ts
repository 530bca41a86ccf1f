import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './figures.ts';
import { NODE_SUITES } from './node-suites.ts';
import { SUITES } from './suites.ts';

const SUITE_NAMES = [...new Set(SUITES.map(({ name }) => name)), 'cold', 'size', ...NODE_SUITES];

/** Reads the command line that the README describes. A wrong one ends the process with 2. */
export function benchOptions() {
  try {
    const { values } = parseArgs({
      options: {
        only: { type: 'string' },
        contenders: { type: 'string' },
        pages: { type: 'string', default: '5' },
        shrink: { type: 'string', default: '1' },
        profile: { type: 'string' },
        json: { type: 'string' },
        'no-build': { type: 'boolean' },
      },
    });
    return {
      suites: someOf('only', values.only, SUITE_NAMES),
      contenders: someOf('contenders', values.contenders, CONTENDERS),
      pages: count('pages', values.pages),
      shrink: count('shrink', values.shrink),
      profile: values.profile && resolve(values.profile),
      json: values.json,
      build: !values['no-build'],
    };
  } catch (error) {
    console.error((error as Error).message);
    process.exit(2);
  }
}

function someOf<Name extends string>(flag: string, list: string | undefined, names: readonly Name[]): readonly Name[] {
  const chosen = (list?.split(',') ?? names) as Name[];
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes some of ${names.join(',')}, and not "${unknown}".`);
  return chosen;
}

function count(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number from 1, and not "${text}".`);
  return Number(text);
}
