import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Diagnostic, Values } from 'signal-forms-runtime/core';
import { quote } from '../description/parts';
import { pathOf } from './place';
import { JsonSource, type LocatedDiagnostic } from './json-source';

/** A config's 64 levels of containers take three levels of JSON each, and its rules and values some more. */
const MAX_DEPTH = 512;
/** Enough for 50,000 rows of 40 fields. */
const MAX_VALUES = 2_100_000;
const MAX_DIAGNOSTICS = 100;

/** A text that was read as JSON. `value` is undefined if it is none. */
export interface JsonDocument {
  readonly value: unknown;
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Finds a path's place in the text. For a path that is not there, it is the nearest place around it. */
  locate(diagnostic: Diagnostic): LocatedDiagnostic;
}

/** Ends the reading: whatever a parser says after the first syntax error is mostly its echo. */
class Unreadable extends Error {}

/** Reads JSON as people write it, with comments, trailing commas and a byte-order mark. */
export function readJson(text: string): JsonDocument {
  const source = new JsonSource(text);
  const diagnostics: LocatedDiagnostic[] = [];
  const top: unknown[] = [];
  const open: { container: Values | unknown[]; key: string; offset: number }[] = [];
  let values = 0;

  const note = (code: string, message: string, offset: number, length: number, severity: Diagnostic['severity']) => {
    const path = pathOf(open.map(({ container, key }) => (Array.isArray(container) ? container.length - 1 : key)));
    diagnostics.push({
      code,
      path: code === 'syntax' || code === 'limit' ? '' : path,
      message,
      severity,
      ...source.span(offset, length),
    });
  };
  const stop = (code: string, message: string, offset: number, length: number): never => {
    note(code, message, offset, length, 'error');
    throw new Unreadable();
  };
  const put = (value: unknown, offset: number) => {
    if (++values > MAX_VALUES)
      stop('limit', `more than ${MAX_VALUES.toLocaleString('en')} values in one file.`, offset, 1);
    const { container, key } = open.at(-1) ?? { container: top, key: '' };
    if (Array.isArray(container)) container.push(value);
    // Assigning to `__proto__` would set the object's prototype.
    else if (key in container)
      Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
    else container[key] = value;
  };
  const begin = (container: Values | unknown[], offset: number) => {
    if (open.length === MAX_DEPTH) stop('limit', `nested more than ${MAX_DEPTH} levels deep.`, offset, 1);
    put(container, offset);
    open.push({ container, key: '', offset });
  };

  try {
    visit(
      source.text,
      {
        onObjectBegin: (offset) => begin({}, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: (offset) => void (offset < text.length && open.pop()),
        onArrayEnd: (offset) => void (offset < text.length && open.pop()),
        onObjectProperty(key, offset, length) {
          const object = open[open.length - 1];
          object.key = key;
          if (!Object.hasOwn(object.container, key)) return;
          const report = diagnostics.length < MAX_DIAGNOSTICS ? note : stop;
          report(
            'duplicate-json-key',
            `the key ${quote(key)} is in this object twice. Remove one.`,
            offset,
            length,
            'error',
          );
        },
        onLiteralValue(value: unknown, offset, length) {
          put(value, offset);
          if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
          const written = text.slice(offset, offset + Math.min(length, 40));
          if (!Number.isFinite(value)) stop('syntax', `the number ${written} is too large.`, offset, length);
          if (/^-?\d+$/.test(written) && String(value) !== written && diagnostics.length < MAX_DIAGNOSTICS) {
            note(
              'inexact-number',
              `${written} is read as ${value}. Write it as a string to keep every digit.`,
              offset,
              length,
              'warning',
            );
          }
        },
        onError(error, offset, length) {
          const unclosed = offset >= text.length && open.at(-1);
          const message = unclosed
            ? `the text ends before the "${text[unclosed.offset]}" in line ${source.span(unclosed.offset, 1).line} is closed.`
            : explain(printParseErrorCode(error), text.slice(offset, offset + length));
          stop('syntax', message, offset, length);
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    top.length = 0;
  }
  return { value: top[0], diagnostics, locate: (diagnostic) => source.locate(diagnostic) };
}

function explain(error: ReturnType<typeof printParseErrorCode>, found: string): string {
  switch (error) {
    case 'InvalidSymbol':
      if (found.startsWith('```')) return 'this is a Markdown code fence. Remove it, and the one at the end.';
      if (/^(?:NaN|Infinity|undefined|None)$/.test(found)) return `JSON has no ${found}. Write null.`;
      if (/^['‘’“”„`]/.test(found)) return `JSON takes straight double quotes ("), not ${found[0]}.`;
      if (/^[\p{C}\p{Z}]/u.test(found)) {
        return `an invisible character, U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}, outside a string. Remove it.`;
      }
      return `unexpected ${quote(found)}. Keys and text go in double quotes.`;
    case 'InvalidNumberFormat':
    case 'UnexpectedEndOfNumber':
      return `${quote(found)} is not a number.`;
    case 'PropertyNameExpected':
      return `expected a key in double quotes, not ${quote(found)}.`;
    case 'ValueExpected':
      return found ? `expected a value, not ${quote(found)}.` : 'there is no JSON in the text.';
    case 'ColonExpected':
      return 'a colon is missing before this.';
    case 'CommaExpected':
      return /^[\]}]/.test(found)
        ? `this "${found}" does not match the bracket that is open.`
        : 'a comma is missing before this.';
    case 'EndOfFileExpected':
      return 'more text after the end of the JSON. A file holds one value.';
    case 'UnexpectedEndOfComment':
      return 'this comment is never closed.';
    case 'UnexpectedEndOfString':
      return 'this string is not closed in its line.';
    case 'InvalidUnicode':
    case 'InvalidEscapeCharacter':
      return 'this string has a backslash that JSON does not know. Write a backslash as \\\\.';
    case 'InvalidCharacter':
      return 'this string holds a control character. Write a tab as \\t.';
    default:
      return `unexpected ${quote(found)}.`;
  }
}
