import { compilePattern, runPattern } from '../../../data/pattern';
import { fail } from './expression-error';
import { intlOptions } from './functions';
import { MAX_SIZE, checkSize, spend } from './limits';
import { concatenate, join, toText } from './operators';
import type { ExpressionScope } from './scope';

type TextMethod = (text: string, args: unknown[], name: string, scope: ExpressionScope) => unknown;

/** Calls a native method with primitives only, so that it runs no code of an argument's. */
export function callNative(receiver: unknown, args: readonly unknown[], name: string): unknown {
  const primitives = args.map((arg) => (typeof arg === 'object' ? toText(arg) : arg));
  return (receiver as Record<string, (...args: unknown[]) => unknown>)[name](...primitives);
}

/** The text to look for, paid for at the worst case of a plain search. */
function needle(text: string, value: unknown): string {
  const sought = toText(value);
  spend((Math.max(0, text.length - sought.length) * sought.length) / 256);
  return sought;
}

const toPattern = (value: unknown) => (value instanceof RegExp ? value : compilePattern(toText(value)));

/** Runs a pattern under the guard, and pays for it. */
export function matching<T>(regex: RegExp, text: string, run: () => T): T {
  spend(4 + (regex.source.length >> 3));
  return runPattern(regex, text, run);
}

function usePattern(text: string, [pattern]: unknown[], name: string): unknown {
  const regex = toPattern(pattern);
  return matching(regex, text, () => text[name as 'match' | 'search'](regex));
}

function split(text: string, [separator, most]: unknown[]): string[] {
  const limit = Math.min(most === undefined ? Infinity : +toText(most) >>> 0, MAX_SIZE + 1);
  if (separator instanceof RegExp) return matching(separator, text, () => text.split(separator, limit));
  return separator === undefined ? [text] : text.split(needle(text, separator), limit);
}

/** Fills in `$&`, `$1`, `$<name>` and their kin. */
function substitute(template: string, match: RegExpMatchArray, text: string): string {
  const start = match.index ?? 0;
  let size = 0;
  return template.replace(
    /\$(?:[$&`']|(\d)(\d?)|<([^$>]*)>)/g,
    (token, first?: string, second = '', group?: string) => {
      const captured = (n: number, rest = '') => (n > 0 && n < match.length ? (match[n] ?? '') + rest : undefined);
      const filled = first
        ? (captured(+(first + second)) ?? captured(+first, second))
        : group === undefined
          ? { $$: '$', '$&': match[0], '$`': text.slice(0, start), "$'": text.slice(start + match[0].length) }[token]
          : match.groups && (match.groups[group] ?? '');
      spend(1);
      checkSize((size += (filled ?? token).length));
      return filled ?? token;
    },
  );
}

// The native method would build a text of any size, and would run the expression's callback under the guard.
function replace(text: string, [pattern, replacement]: unknown[], name: string): string {
  const all = name === 'replaceAll';
  const regex =
    pattern instanceof RegExp
      ? pattern
      : compilePattern(needle(text, pattern).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), all ? 'g' : '');
  if (all && !regex.global) fail('replaceAll needs a pattern with the flag g');
  const matches = matching(regex, text, () => {
    const found = [];
    for (const match of regex.global ? text.matchAll(regex) : [regex.exec(text)]) {
      if (match) spend(4 + found[found.push(match) - 1].length);
    }
    return found;
  });
  let result = '';
  let end = 0;
  for (const match of matches) {
    const put: unknown =
      typeof replacement === 'function'
        ? replacement(...match, match.index, text)
        : substitute(toText(replacement), match, text);
    result = concatenate(result + text.slice(end, match.index), put);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

const search: TextMethod = (text, [sought, from], name) => callNative(text, [needle(text, sought), from], name);

const grow: TextMethod = (text, args, name) => {
  checkSize(Math.trunc(+toText(args[0])) * (name === 'repeat' ? text.length : 1));
  return callNative(text, args, name);
};

/** Putting a run of accents in order takes the square of its length. */
function toCollate(value: unknown): string {
  const text = toText(value);
  spend(text.length ** 2 / 4096);
  return text;
}

/** The methods of text, by the names that share an implementation. */
export const TEXT_METHODS: Readonly<Record<string, TextMethod>> = {
  'at charAt charCodeAt codePointAt slice substring substr toLowerCase toUpperCase trim trimStart trimEnd toString':
    callNative,
  'includes indexOf lastIndexOf startsWith endsWith': search,
  'repeat padStart padEnd': grow,
  normalize: (text, args, name) => callNative(toCollate(text), args, name),
  localeCompare: (text, [other, locale, options], _, scope) =>
    toCollate(text).localeCompare(
      toCollate(other),
      toText(locale) || scope.locale(),
      locale || options ? intlOptions(options) : undefined,
    ),
  'match search': usePattern,
  'replace replaceAll': replace,
  split,
  concat: (text, args) => join([text, ...args], ''),
};
