import { describe, expect, it } from 'vitest';
import { ConfigError, createForm, type FieldConfig, type FormConfig, type Validator } from 'signal-forms-runtime/core';
import { allLocales } from 'signal-forms-runtime/locales';

const file = (name: string, size: number, type = '') => new File([new Uint8Array(size)], name, { type });

function png(width: number, height: number): File {
  const header = Buffer.alloc(33);
  header.write('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
  header.writeUInt32BE(width, 16);
  header.writeUInt32BE(height, 20);
  return new File([header], 'a.png', { type: 'image/png' });
}

async function check(type: string, validators: FieldConfig['validators'], value: unknown, locale = 'en') {
  const config: FormConfig = { fields: [{ key: 'x', type, label: 'X', multiple: type === 'file', validators }] };
  const form = createForm(config, { locale, messages: allLocales });
  form.field('x').edit(value);
  await form.settled();
  const errors = form.field('x').errors();
  form.destroy();
  return errors;
}

const kinds = async (...args: Parameters<typeof check>) => (await check(...args)).map(({ kind }) => kind);

type Boundary = [rule: string, argument: unknown, type: string, passes: unknown[], fails: unknown[], message: string];

// The message is that of the first failing value.
// prettier-ignore
const BOUNDARIES: Boundary[] = [
  ['required', undefined, 'input', ['a', '0'], ['', ' \t', '\u3000'], 'X is required'],
  ['required', undefined, 'number', [0], [null], 'X is required'],
  ['required', undefined, 'checkbox', [true], [false], 'X is required'],
  ['required', undefined, 'radio', [false, 0], [null], 'X is required'],
  ['required', undefined, 'chips', [['a']], [[]], 'X is required'],
  ['required', undefined, 'daterange', [{ start: '2026-01-01', end: '2026-01-01' }], [null, { start: '2026-01-01', end: null }], 'X is required'],
  ['requiredTrue', undefined, 'radio', [true], [false, null, 'true'], 'X must be checked'],
  ['email', undefined, 'input', ['', 'a@b', "o'neil+x@mail.example.com", 'jörg@müller.example', `${'a'.repeat(64)}@b.c`], ['a', 'a@', '@b', 'a@@b', 'a b@c.d', 'a..b@c.d', 'a@-b.c', 'a@b..c', `${'a'.repeat(65)}@b.c`], 'X must be a valid email address'],
  ['url', undefined, 'input', ['', 'https://example.com/a?b#c', 'HTTP://localhost:80'], ['example.com', 'http:example.com', 'https://', 'https://a b', 'javascript://x', 'ftp://example.com'], 'X must be a full address, like https://example.com'],
  ['url', ['ftp'], 'input', ['ftp://example.com'], ['https://example.com'], 'X must be a full address, like https://example.com'],
  ['phone', undefined, 'input', ['', '+49 30 901820'], ['030 901820', '+49 1'], 'X must start with + and the country code'],
  ['phone', 'US', 'input', ['(213) 373-4253', '+49 30 901820'], ['213 373 425', 'call 213 373 4253'], 'X must be a valid phone number'],
  ['pattern', '\\d{2}', 'input', ['', 'a12b'], ['a1b'], 'X is not in the expected format'],
  ['pattern', { source: '^a$', flags: 'ig' }, 'input', ['A', 'a'], ['ab'], 'X is not in the expected format'],
  ['minLength', 2, 'input', ['', 'ab', '👍👍'], ['a', '👨‍👩‍👧'], 'X must have at least 2 characters'],
  ['maxLength', 1, 'input', ['a', '👨‍👩‍👧', 'e\u0301', '🇩🇪'], ['ab'], 'X must have at most 1 character'],
  ['maxLength', 300, 'input', ['👨‍👩‍👧'.repeat(300), 'a' + '🇩🇪'.repeat(299)], ['👨‍👩‍👧'.repeat(301)], 'X must have at most 300 characters'],
  ['maxLength', 1, 'chips', [['abc']], [['a', 'b']], 'X must have at most 1 item'],
  ['contains', 'b', 'input', ['', 'abc'], ['aBc'], 'X must contain “b”'],
  ['startsWith', 'ab', 'input', ['', 'ab'], ['cab'], 'X must start with “ab”'],
  ['endsWith', 'ab', 'input', ['', 'cab'], ['abc'], 'X must end with “ab”'],
  ['hex', undefined, 'input', ['', '09afAF'], ['g', '#fff'], 'X may only contain 0–9 and A–F'],
  ['hex', 4, 'input', ['00ff'], ['fff', 'fffff'], 'X must have exactly 4 characters'],
  ['hexColor', undefined, 'input', ['', '#fff', '#FFF8', '#0a1b2c', '#0a1b2c80'], ['0a1b2c', '#ff', '#0a1b2', '#0a1b2c8', '#ggg', '#fff '], 'X must be a color code, like #1a2b3c'],
  ['passwordStrength', undefined, 'input', ['', 'Abcdef1!', 'Пароль1!'], ['Abcde1!', 'abcdef1!', 'ABCDEF1!', 'Abcdefg!', 'Abcdefg1'], 'Use at least 8 characters'],
  ['passwordStrength', { minLength: 3, symbol: false }, 'input', ['Ab1'], ['Abc'], 'Add a digit'],
  ['oneOf', ['a', 'b', 'c'], 'input', ['', 'c'], ['A'], 'X must be a, b, or c'],
  ['oneOf', ['a', 'b'], 'chips', [['b', 'a']], [['a', 'c']], 'X must be a or b'],
  ['number', undefined, 'input', ['', '-1.5', '.5'], ['1x', '0x10', 'Infinity', ' ', '1e999'], 'X must be a number'],
  ['integer', undefined, 'number', [null, 0, -3], [0.5], 'X must be a whole number'],
  ['min', 0, 'number', [null, 0], [-0.001], 'X must be at least 0'],
  ['min', '1950', 'input', ['1950', 'abc'], ['1949', '12px'], 'X must be at least 1950'],
  ['max', 10000, 'number', [10000], [10000.01], 'X must be at most 10,000'],
  ['range', [1, 5], 'number', [null, 1, 5], [0, 5.1], 'X must be between 1 and 5'],
  ['range', [null, 5], 'number', [-99, 5], [6], 'X must be at most 5'],
  ['range', { min: 1 }, 'number', [1, 99], [0], 'X must be at least 1'],
  ['greaterThan', 0, 'number', [null, 0.001], [0], 'X must be greater than 0'],
  ['lessThan', 1.5, 'number', [1.49], [1.5], 'X must be less than 1.5'],
  ['step', 0.01, 'number', [0, 0.07, 1.15, -4.35, 1e21], [0.005, 1e-9, 0.1 + 0.2], 'X must be a multiple of 0.01'],
  ['step', { step: 2, base: 1 }, 'number', [1, -1, 7], [2], 'X must go in steps of 2 from 1'],
  ['equalsTo', 0, 'number', [null, 0], [1], 'X must be 0'],
  ['equalsTo', { id: 1 }, 'select', [{ id: 1 }], [{ id: 2 }], 'X must be {"id":1}'],
  ['differentTo', 'root', 'input', ['', 'Root'], ['root'], 'X must not be root'],
  ['date', undefined, 'input', ['', '2024-02-29'], ['2026-02-29', 'soon'], 'X must be a valid date'],
  ['minDate', '2026-03-09', 'datepicker', [null, '2026-03-09'], ['2026-03-08'], 'X must be on or after Mar 9, 2026'],
  ['maxDate', new Date(2026, 2, 9, 0, 30), 'datepicker', ['2026-03-09'], ['2026-03-10'], 'X must be on or before Mar 9, 2026'],
  ['maxDate', '2026-03-09', 'daterange', [{ start: '2026-03-01', end: '2026-03-09' }], [{ start: '2026-03-01', end: '2026-03-10' }], 'X must be on or before Mar 9, 2026'],
  ['minItems', 2, 'chips', [['a', 'b']], [['a'], []], 'X must have at least 2 items'],
  ['maxItems', 1, 'file', [[], [file('a', 1)]], [[file('a', 1), file('b', 1)]], 'X must have at most 1 item'],
  ['fileType', '.pdf, image/*', 'file', [[file('A.PDF', 1), file('b', 1, 'image/png')]], [[file('pdf.txt', 1, 'text/plain')]], 'pdf.txt must be of type .pdf or image/*'],
  ['minFileSize', 10, 'file', [[], [file('a', 10)]], [[file('a', 9)]], 'a is smaller than 10 bytes'],
  ['maxFileSize', '2 MB', 'file', [[file('a', 2 * 1024 ** 2)]], [[file('a', 1), file('b', 2 * 1024 ** 2 + 1)], [{ name: 'c', size: 3e6, type: '' }]], 'b is larger than 2 MB'],
  ['maxTotalSize', '1.5kb', 'file', [[file('a', 1024), file('b', 512)]], [[file('a', 1024), file('b', 513)]], 'The files together are larger than 1.5 kB'],
  ['imageSize', { minWidth: 100, maxHeight: 50 }, 'file', [[png(100, 50)], [{ name: 'sent', size: 1, type: 'image/png' }]], [[png(99, 50)], [png(100, 51)], [file('a.png', 40, 'image/png')]], 'a.png must be at least 100 px wide'],
  ['imageRatio', '16:9', 'file', [[png(1920, 1080)], [png(1366, 768)]], [[png(1920, 1081)], [file('a.png', 3)]], 'a.png must have the aspect ratio 16:9'],
  ['imageRatio', ['4:3', 1], 'file', [[png(800, 600), png(50, 50)]], [[png(1920, 1080)]], 'a.png must have the aspect ratio 4:3 or 1:1'],
];

describe.each(BOUNDARIES)('%s (%j) on %s', (rule, argument, type, passes, fails, message) => {
  const tuple: Validator = argument === undefined ? rule : [rule, argument];

  it('draws the line in every notation', async () => {
    for (const validators of [[tuple], [{ type: rule, value: argument }], { [rule]: argument ?? null }]) {
      for (const value of passes) expect(await kinds(type, validators, value), String(value)).toEqual([]);
      for (const value of fails) expect(await kinds(type, validators, value), String(value)).toEqual([rule]);
    }
  });

  it('has a message with no hole left, in every language', async () => {
    const messages = [];
    for (const { locale } of allLocales) messages.push((await check(type, [tuple], fails[0], locale))[0].message);
    expect(messages[0]).toBe(message);
    expect(new Set(messages).size).toBe(allLocales.length);
    expect(messages.join()).not.toContain('{{');
  });

  it('keeps its message under another kind', async () => {
    const errors = await check(type, [{ type: rule, value: argument, kind: 'mine' }], fails[0]);
    expect(errors).toMatchObject([{ kind: 'mine', message }]);
  });
});

describe.each(BOUNDARIES.filter(([, argument]) => argument !== undefined))(
  '%s (%j) on %s',
  (rule, argument, type, _, fails) => {
    it('takes its limit from an expression, and has none while that is empty', async () => {
      for (const limit of [argument, null]) {
        const config: FormConfig = {
          fields: [
            {
              key: 'x',
              type,
              multiple: type === 'file',
              validators: [{ type: rule, expression: 'externalData.limit' }],
            },
          ],
        };
        const form = createForm(config, { externalData: { limit } });
        form.field('x').edit(fails[0]);
        await form.settled();
        expect(form.errors().map(({ kind }) => kind)).toEqual(limit === null ? [] : [rule]);
        form.destroy();
      }
    });
  },
);

describe('rules with more to say', () => {
  it('names each unmet part of a password', async () => {
    expect((await check('input', ['passwordStrength'], 'abc')).map(({ message }) => message)).toEqual([
      'Use at least 8 characters',
      'Add an uppercase letter',
      'Add a digit',
      'Add a symbol, such as ! or #',
    ]);
  });

  it('names each file that is too large', async () => {
    const errors = await check('file', [['maxFileSize', 1]], [file('a', 2), file('b', 1), file('c', 2)]);
    expect(errors.map(({ params }) => params['name'])).toEqual(['a', 'c']);
  });

  it("gives the params that Angular's and ng-forge's messages use", async () => {
    const [length] = await check('input', [['minLength', 3]], 'a');
    expect(length.params).toMatchObject({ minLength: 3, requiredLength: 3, actualLength: 1, limit: 3, actual: 1 });
    const [pattern] = await check('input', [['pattern', /^\d$/g]], 'a');
    expect(pattern.params).toMatchObject({ pattern: '^\\d$' });
  });

  // prettier-ignore
  it.each([
    ['GIF', '474946383961 0300 0200 0000'],
    ['JPEG', 'ffd8 ffe00004 0000 ffc00011 08 0002 0003'],
    ['JPEG on its side', 'ffd8 ffe1001e 457869660000 4d4d002a00000008 0001 011200030000000100060000 ffc20011 08 0003 0002'],
    ['lossy WebP', '52494646 00000000 57454250 56503820 00000000 000000 9d012a 0300 0200'],
    ['lossless WebP', '52494646 00000000 57454250 5650384c 00000000 2f 02400000'],
    ['extended WebP', '52494646 00000000 57454250 56503858 0a000000 00000000 020000 010000'],
  ])('measures a %s without a browser', async (_, hex) => {
    const image = new File([Buffer.from(hex.replaceAll(' ', ''), 'hex')], 'a');
    const [error] = await check('file', [['imageSize', { minWidth: 9 }]], [image]);
    expect(error.params).toMatchObject({ width: 3, height: 2 });
  });
});

describe('a mistake in a rule', () => {
  it.each<[Validator, string]>([
    [['min', 'ten'], '"min" needs a number, not "ten"'],
    ['max', '"max" needs a number'],
    [['minLength', -1], 'whole number'],
    [['maxItems', 1.5], 'whole number'],
    [['range', [5, 1]], 'not above'],
    [['range', 5], '[min, max]'],
    [['step', 0], 'above 0'],
    [['pattern', '('], 'regular expression'],
    [['pattern', 5], 'regular expression'],
    [['contains', {}], 'a text'],
    [['oneOf', 'a'], 'a list'],
    [['minDate', '31.02.2026'], 'a day'],
    [['maxFileSize', '2 parsecs'], 'a size'],
    [['fileType', 'pdf'], '".pdf"'],
    [['imageSize', { minWidht: 1 }], 'minWidth'],
    [['imageRatio', 'wide'], 'a ratio'],
    [['imageRatio', ['4:3', 'wide']], 'a ratio'],
    [['imageRatio', []], 'a ratio'],
    [['passwordStrength', { digits: true }], 'digit'],
    [['passwordStrength', { digit: 2 }], 'true or false'],
    [['phone', 'Germany'], 'country code'],
    [['email', 5], 'takes no argument'],
    ['equalsTo', 'a value'],
    [['equalsToField', 'nowhere'], 'nowhere'],
    ['requierd', 'Did you mean "required"'],
    ['constructor', 'no rule "constructor"'],
  ])('%j is a config error that names it', (validator, cause) => {
    const config: FormConfig = { fields: [{ key: 'x', type: 'input', validators: [validator] }] };
    expect(() => createForm(config)).toThrow(ConfigError);
    expect(() => createForm(config)).toThrow(cause);
    expect(() => createForm(config)).toThrow('fields[0].validators[0]');
  });
});
