import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Diagnostic, Values } from 'signal-forms-runtime/core';
import { quote } from '../description/parts';
import { Findings, MAX_DEPTH, MAX_VALUES, setKey } from './findings';
import { JsonSource, type LocatedDiagnostic } from './json-source';

/** A text that was read as JSON or YAML. `value` is undefined if it cannot be read. */
export interface JsonDocument {
  readonly value: unknown;
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Finds a path's place in the text. For a path that is not there, it is the nearest place around it. */
  locate(diagnostic: Diagnostic): LocatedDiagnostic;
}

/** Reads JSON as people write it, with comments, trailing commas and a byte-order mark. */
export function readJson(text: string): JsonDocument {
  const source = new JsonSource(text);
  const top: unknown[] = [];
  const open: { container: Values | unknown[]; key: string; offset: number }[] = [];
  const findings = new Findings(source, () =>
    open.map(({ container, key }) => (Array.isArray(container) ? container.length - 1 : key)),
  );
  let values = 0;

  const put = (value: unknown, offset: number) => {
    if (++values > MAX_VALUES) findings.tooMany(offset);
    const { container, key } = open.at(-1) ?? { container: top, key: '' };
    if (Array.isArray(container)) container.push(value);
    else setKey(container, key, value);
  };
  const begin = (container: Values | unknown[], offset: number) => {
    if (open.length === MAX_DEPTH) findings.tooDeep(offset);
    put(container, offset);
    open.push({ container, key: '', offset });
  };

  const value = findings.attempt(() => {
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
          if (Object.hasOwn(object.container, key)) findings.duplicate(key, offset, length);
        },
        onLiteralValue(value: unknown, offset, length) {
          put(value, offset);
          if (typeof value === 'number') findings.checkNumber(value, offset, length);
        },
        onError(error, offset, length) {
          const unclosed = offset >= text.length && open.at(-1);
          const message = unclosed
            ? `the text ends before the "${text[unclosed.offset]}" in line ${source.span(unclosed.offset, 1).line} is closed.`
            : explain(printParseErrorCode(error), text.slice(offset, offset + length));
          findings.stop('syntax', message, offset, length);
        },
      },
      { allowTrailingComma: true },
    );
    return top[0];
  });
  return { value, diagnostics: findings.diagnostics, locate: (diagnostic) => source.locate(diagnostic) };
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
