import { describe, expect, it } from 'vitest';
import { applyMask, createForm, maskTokens, type FieldConfig, type FormConfig } from 'signal-forms-runtime/core';

describe('a mask', () => {
  const PHONE = '+1 (000) 000-0000';

  it.each([
    ['000-AAA', '123abc', '123-abc', '123abc', true],
    ['000-AAA', '123 äbc', '123-äbc', '123äbc', true],
    ['000-AAA', '١٢٣', '123', '123', false],
    ['000-AAA', '', '', '', false],
    ['000-000-0000', '(213) 373.4253', '213-373-4253', '2133734253', true],
    [PHONE, '1234567890', '+1 (123) 456-7890', '1234567890', true],
    [PHONE, '123-456-7890', '+1 (123) 456-7890', '1234567890', true],
    [PHONE, '+1 234 567 8901', '+1 (234) 567-8901', '2345678901', true],
    [PHONE, '12345678901', '+1 (234) 567-8901', '2345678901', true],
    [PHONE, '+1 234 567 890', '+1 (234) 567-890', '234567890', false],
    [PHONE, '+1 (', '', '', false],
    ['00000[-0000]', '12345', '12345', '12345', true],
    ['00000[-0000]', '123456789', '12345-6789', '123456789', true],
    ['0[0]:00', '1:30', '1:30', '130', true],
    ['0[0]:00', '1130', '11:30', '1130', true],
    ['\\A\\0-**', 'x1', 'A0-x1', 'x1', true],
    ['(00)', '12', '(12)', '12', true],
  ])('%s lays out %j as %j', (pattern, text, masked, raw, complete) => {
    const result = { masked, raw, complete, fits: true };
    for (const form of [text, masked, raw]) expect(applyMask(pattern, form)).toEqual(result);
  });

  it.each([
    ['000', '1234'],
    ['000', '1a2'],
    ['000', '1.5'],
    ['000-AAA', '123456'],
  ])('%s says that %j does not fit', (pattern, text) => expect(applyMask(pattern, text).fits).toBe(false));

  it('gives its places to a UI kit', () => {
    expect(maskTokens('0\\0[-]')).toEqual([
      { match: /\d/, optional: false },
      { match: '0', optional: false },
      { match: '-', optional: true },
    ]);
  });
});

describe('a masked field', () => {
  function typed(mask: FieldConfig['mask'], text: string) {
    const field = createForm({ fields: [{ key: 'x', type: 'input', mask }] } as FormConfig).field('x');
    field.editText(text);
    field.blur();
    return [field.value(), field.text(), field.errors().map(({ message }) => message)];
  }

  it('stores the text with or without the fixed characters', () => {
    expect(typed('000-AAA', '123abc')).toEqual(['123-abc', '123-abc', []]);
    expect(typed({ pattern: '000-AAA', store: 'raw' }, '123-abc')).toEqual(['123abc', '123-abc', []]);
  });

  it('says when it is incomplete, or the text does not fit', () => {
    expect(typed('000-AAA', '')[2]).toEqual([]);
    expect(typed('000-AAA', '12')[2]).toEqual(['This field is incomplete']);
    expect(typed('000-AAA', 'hello')[2]).toEqual(['This text does not fit the format']);
  });
});
