import { decodeText, parseConfig } from 'signal-forms-runtime/check';
import { describe, expect, it } from 'vitest';

const marks = (text: string) =>
  parseConfig(text).diagnostics.map(
    ({ line, column, offset, length }) => `${line}:${column} ${text.slice(offset, offset + length)}`,
  );

describe('parseConfig', () => {
  it('reads comments, trailing commas, CRLF and a byte-order mark', () => {
    const text =
      '\uFEFF// A form\r\n{ "fields": [ /* one */ { "key": "a", "type": "input", "label": "// é", }, ], }\r\n';
    expect(parseConfig(text)).toEqual({
      config: { fields: [{ key: 'a', type: 'input', label: '// é' }] },
      diagnostics: [],
    });
  });

  it.each(['\n', '\r\n', '\r'])(
    'marks a wrong key, a wrong value and a whole field, with lines that end in %j',
    (end) => {
      const lines = [
        '{ "fields": [',
        '  { "key": "a", "type": "input", "lable": "A" },',
        '  { "key": "b", "type": "inptu" }',
        ']}',
      ];
      expect(marks(lines.join(end))).toEqual(['2:3 {', '2:34 "lable"', '3:25 "inptu"']);
    },
  );

  it('counts no column for a byte-order mark, but an offset', () => {
    expect(marks('\uFEFF{ "fields": [], "x": 1 }')).toEqual(['1:17 "x"']);
  });

  it('finds a place behind a key with a dot, and the nearest place for a key that is missing', () => {
    expect(marks('{ "fields": [], "migrations": [{ "rename": { "a.b": 1 } }] }')).toEqual(['1:32 {', '1:53 1']);
  });

  it.each([
    ['', 1, 1, 'there is no JSON'],
    ['{\n "fields": []\n "x": 1 }', 3, 2, 'a comma is missing'],
    ['{\n "fields": [\n', 3, 1, 'the "[" in line 2'],
    ['{ "fields": [] ', 1, 16, 'the "{" in line 1'],
    ['{ "fields": [}', 1, 14, '"}"'],
    ['```json\n{}\n```', 1, 1, 'Markdown'],
    ['{ "a": NaN }', 1, 8, 'JSON has no NaN'],
    ['{ fields: [] }', 1, 3, 'double quotes'],
    ["{ 'fields': [] }", 1, 3, 'straight double quotes'],
    ['{ “fields”: [] }', 1, 3, 'straight double quotes'],
    ['{\u00A0"fields": [] }', 1, 2, 'U+00A0'],
    ['{ "fields": [], "a": "\\d" }', 1, 22, 'backslash'],
    ['{ "fields": [], "a": "x\n}', 1, 22, 'not closed'],
    ['{ "fields": [], "a": 1e999 }', 1, 22, 'too large'],
    ['{ "fields": [] } {}', 1, 18, 'one value'],
    ['{ "fields": [] } /* ', 1, 18, 'never closed'],
  ])('gives %j one error, with its line and column', (text, line, column, words) => {
    expect(parseConfig(text)).toMatchObject({
      config: undefined,
      diagnostics: [{ code: 'syntax', severity: 'error', line, column, message: expect.stringContaining(words) }],
    });
  });

  it('refuses a key that is there twice', () => {
    const { diagnostics } = parseConfig('{ "fields": [{ "type": "text",\n "label": "a", "l\\u0061bel": "b" }] }');
    expect(diagnostics).toMatchObject([
      { code: 'duplicate-json-key', path: 'fields[0].label', line: 2, column: 16, severity: 'error' },
    ]);
  });

  it('warns of a whole number that loses digits', () => {
    const { diagnostics } = parseConfig('{ "fields": [{ "key": "id", "type": "hidden", "value": 9007199254740993 }] }');
    expect(diagnostics).toMatchObject([{ code: 'inexact-number', path: 'fields[0].value', severity: 'warning' }]);
  });

  it('keeps __proto__ as data', () => {
    const { config, diagnostics } = parseConfig('{ "fields": [], "__proto__": { "polluted": true } }');
    expect(Object.getPrototypeOf(config)).toBe(Object.prototype);
    expect(Object.keys(config ?? {})).toEqual(['fields', '__proto__']);
    expect(diagnostics).toMatchObject([{ code: 'unknown-key', column: 17 }]);
  });

  it.each([
    ['nesting', '['.repeat(1_000_000), '512 levels'],
    ['values', `[${'0,'.repeat(2_200_000)}]`, '2,100,000 values'],
  ])(
    'names the limit of %s',
    (_, text, words) => {
      expect(parseConfig(text).diagnostics).toMatchObject([{ code: 'limit', message: expect.stringContaining(words) }]);
    },
    30_000,
  );
});

describe('decodeText', () => {
  const text = '{"a":"é€😀"}';
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
  ])('reads %s, whatever the fallback', (_, bytes) => {
    expect([decodeText(bytes), decodeText(bytes, 'windows-1252')]).toEqual([text, text]);
  });

  it('reads Windows-1252 only when told to', () => {
    const bytes = Buffer.from('{\r\n"a":"\xef\x80"}', 'latin1');
    expect(() => decodeText(bytes)).toThrow(
      expect.objectContaining({ line: 2, column: 6, message: expect.stringContaining('0xEF') }),
    );
    expect(decodeText(bytes, 'windows-1252')).toBe('{\r\n"a":"ï€"}');
  });

  it('refuses UTF-32, and UTF-16 that is cut short', () => {
    expect(() => decodeText(Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]))).toThrow('UTF-32');
    expect(() => decodeText(utf16(text).subarray(0, 7))).toThrow('cut short');
  });
});
