import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createForm, type FieldConfig, type FormConfig } from 'signal-forms-runtime/core';

const LOCALES =
  `am ar ar-EG ar-MA az be bg bn ca cs cy da de de-AT de-CH el en en-CA en-GB en-IN es es-CO es-MX et eu fa fi fil
  fr fr-CA fr-CH gu he hi hr hu hy id is it ja ka kk km ko ky lt lv mn mr ms my nb ne nl pl pt pt-PT ro ru sk sr sv ta th tr
  uk ur vi zh zh-TW`.split(/\s+/);
const CURRENCIES = { USD: 2, EUR: 2, JPY: 0, KWD: 3, HUF: 2, CHF: 2, INR: 2, DKK: 2, BRL: 2, AED: 2 };
const DAY_MS = 864e5;

const dateStyle = fc.constantFrom(undefined, 'full', 'long', 'medium', 'short');
/** From 1938 to 2079. */
const day = fc.noBias(fc.integer({ min: -11_500, max: 40_000 })).map((days) => days * DAY_MS);
const iso = (time: number) => new Date(time).toISOString().slice(0, 10);

describe.each(LOCALES)('what Intl prints in %s', (locale) => {
  function fieldOf(type: string, props?: FieldConfig['props']) {
    return createForm({ fields: [{ key: 'x', type, props }] } as FormConfig, { locale }).field('x');
  }

  /** The value of a text, or the reason why it has none. What the field then shows must give that value again. */
  function read(field: ReturnType<typeof fieldOf>, text: string) {
    field.editText(text);
    const [value, [error]] = [field.value(), field.errors()];
    if (error) return error.params['part'];
    field.blur();
    field.editText(field.text());
    expect(field.value(), field.text()).toEqual(value);
    return value;
  }

  const holds = <T>(cases: fc.Arbitrary<T>, numRuns: number, check: (given: T) => void) =>
    fc.assert(fc.property(cases, check), { seed: LOCALES.indexOf(locale), numRuns, endOnFailure: true });

  const printer = (options: object) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

  /** Why a printed date does not say for sure which day it is. */
  function doubtsOf(parts: readonly { type: string; value: string }[]): string[] {
    const order = parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : '')).join('');
    if (printer({}).resolvedOptions().calendar === 'persian') return ['calendar'];
    if (parts.some(({ type, value }) => type === 'year' && value.length === 2)) return ['year'];
    // The one has the year, the day and the month. The other has the year first, but last in a range.
    return (locale === 'ky' && order.startsWith('ydm')) || (locale === 'en-CA' && order[0] === 'm') ? ['order'] : [];
  }

  it('reads back as the same number', () => {
    const field = fieldOf('number');
    return holds(fc.tuple(fc.integer(), fc.nat(6)), 20, ([digits, scale]) => {
      const value = digits / 10 ** scale;
      const text = value.toLocaleString(locale, { maximumFractionDigits: 6 });
      expect(read(field, text), text).toBe(value);
    });
  });

  it('reads back as the same amount', () => {
    const style = fc.record({
      currency: fc.constantFrom(...Object.keys(CURRENCIES)),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
    });
    return holds(fc.tuple(fc.integer(), style), 16, ([digits, style]) => {
      const maximumFractionDigits = CURRENCIES[style.currency];
      const value = digits / 10 ** maximumFractionDigits;
      const text = value.toLocaleString(locale, { style: 'currency', maximumFractionDigits, ...style });
      expect(read(fieldOf('number', { currency: style.currency }), text), text).toBe(value);
    });
  });

  it('reads back as the same day', () => {
    const field = fieldOf('datepicker');
    return holds(fc.tuple(day, dateStyle), 24, ([time, dateStyle]) => {
      const format = printer({ dateStyle });
      const text = format.format(time);
      expect([iso(time), ...doubtsOf(format.formatToParts(time))], text).toContain(read(field, text));
    });
  });

  it('reads back as the same range', () => {
    const field = fieldOf('daterange');
    return holds(fc.tuple(day, fc.constantFrom(1, 9, 45, 500), dateStyle), 16, ([start, days, dateStyle]) => {
      const [format, end] = [printer({ dateStyle }), start + days * DAY_MS];
      const text = format.formatRange(start, end);
      const doubts = doubtsOf(format.formatRangeToParts(start, end));
      expect([{ start: iso(start), end: iso(end) }, ...doubts], text).toContainEqual(read(field, text));
    });
  });

  it('reads back as the same time', () => {
    const field = fieldOf('time');
    const clock = { hour: 'numeric', minute: '2-digit' };
    const styles = [{ timeStyle: 'short' }, { timeStyle: 'medium' }, clock, { ...clock, hour12: true }];
    return holds(fc.tuple(fc.nat(1439), fc.constantFrom(...styles)), 16, ([minutes, style]) => {
      const text = printer(style).format(minutes * 6e4);
      expect(read(field, text), text).toBe(new Date(minutes * 6e4).toISOString().slice(11, 16));
    });
  });
});

it.each(['buddhist', 'persian', 'islamic-umalqura', 'japanese', 'roc', 'hebrew'])(
  'a date in the calendar %s is converted or refused',
  async (calendar) => {
    for (const language of ['en', 'de', 'ja', 'th', 'ar']) {
      const locale = `${language}-u-ca-${calendar}`;
      const field = createForm({ fields: [{ key: 'x', type: 'datepicker' }] } as FormConfig, { locale }).field('x');
      const isNotMisread = fc.property(day, dateStyle, (time, dateStyle) => {
        field.editText(new Date(time).toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }));
        expect([iso(time), null], `${locale} ${field.text()}`).toContain(field.value());
      });
      await fc.assert(isNotMisread, { seed: 1, numRuns: 20 });
    }
  },
);
