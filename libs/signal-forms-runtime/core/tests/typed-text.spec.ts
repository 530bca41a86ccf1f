import { signal } from '@angular/core';
import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createForm, type Field, type FieldConfig, type FormConfig, type FormOptions } from 'signal-forms-runtime/core';
import { allLocales } from 'signal-forms-runtime/locales';

function fieldOf(type: string, locale = 'en', extra: Partial<FieldConfig> = {}, options?: FormOptions): Field {
  const config: FormConfig = { fields: [{ key: 'x', type, ...extra }] };
  return createForm(config, { locale, options, messages: allLocales }).field('x') as Field;
}

function read(type: string, locale: string, text: string, props?: FieldConfig['props']) {
  const field = fieldOf(type, locale, { props });
  field.editText(text);
  expect(field.errors()).toEqual([]);
  return field.value();
}

/** Also checks what every refusal owes: the text stays, the value is empty, and there is one finished message. */
function refusal(type: string, locale: string, text: string, props?: FieldConfig['props']) {
  const field = fieldOf(type, locale, { props, required: true });
  field.editText(text);
  field.blur();
  expect([field.text(), field.value(), field.errors().map(({ kind }) => kind)]).toEqual([text, null, ['parse']]);
  expect(field.errors()[0].message).not.toMatch(/{{|cannot be read$/);
  return field.errors()[0].params['part'];
}

afterEach(() => vi.unstubAllEnvs());

describe('a typed number', () => {
  // prettier-ignore
  it.each<[string, string, number | null, FieldConfig['props']?]>([
    ['en', ' 1,234.50 ', 1234.5], ['en', '1,234', 1234], ['en', '1.234', 1.234], ['en', '.5', 0.5], ['en', '5.', 5],
    ['en', '+007', 7], ['en', '-0', 0], ['en', '−3', -3], ['en', '–3', -3], ['en', '($1,200.00)', -1200], ['en', '-$5', -5],
    ['en', '$-5', -5], ['en', 'USD 5', 5], ['en', '12,34,567', 1234567], ['en', '1 234 567.8', 1234567.8], ['en', '1.234,56', 1234.56],
    ['en', '  ', null], ['en', '9007199254740991', 9007199254740991],
    ['de', '1.234,5', 1234.5], ['de', '1.234', 1234], ['de', '1,234', 1.234], ['de', '12,- €', 12], ['de', '1,234,567', 1234567],
    ['de-CH', "CHF 1'234.50", 1234.5], ['de-CH', '1’234', 1234],
    ['fr', '1\u202f234,5\u00a0€', 1234.5], ['fr', '1.5', 1.5], ['pt', 'R$ 1.234,50', 1234.5], ['pl', '1 234,50 zł', 1234.5],
    ['ru', '1 234 руб.', 1234], ['tr', '₺1.234,5', 1234.5], ['ar', '\u061c-١٬٢٣٤٫٥', -1234.5], ['ar-EG', '1,234.5', 1234.5],
    ['en', '۱۲۳', 123], ['en', '१२३', 123], ['ja', '－１，２３４．５', -1234.5], ['ja', '1,200円', 1200, { currency: 'JPY' }], ['zh', '￥12。5', 12.5],
    ['en', '1.500', 1.5, { decimals: 1 }], ['en', 'eur 5', 5, { currency: 'EUR' }], ['en', '€1.2345', 1.2345, { currency: 'EUR', decimals: 4 }],
    ['en', '1.234,-', 1234], ['sv', '5:-', 5], ['en-IN', 'Rs.1,00,000/-', 100000], ['en', '$.50', 0.5], ['en', '$   (1,234.50)\t', -1234.5],
    ['en', "1'234.5", 1234.5], ['en', '5 zł', 5], ['ar-EG', '١٢٣٤،٥', 1234.5], ['en', '$5 USD', 5, { currency: 'USD' }],
    ['id', 'Rp. 15.000,50', 15000.5, { currency: 'idr' }], ['hu', '1234,56', 1234.56, { currency: 'HUF' }], ['en', '1.125', 1.125, { currency: 'IQD' }],
    ['pt-CV', '1234$50', 1234.5, { currency: 'CVE' }],
    ['en', '80 kg', 80, { suffix: 'kg' }], ['en', '80KG', 80, { suffix: 'kg' }], ['tr', '%15', 15, { suffix: '%' }], ['en', '5 m2', 5, { suffix: 'm²' }],
    ['en', '$5/h', 5, { currency: 'USD', suffix: '/h' }], ['en', '5 EUR', 5, { suffix: '€/month' }], ['en', '5000', 5000, { suffix: '000' }],
  ])('in %s, %j is %d', (locale, text, value, props = undefined) => expect(read('number', locale, text, props)).toBe(value));

  // prettier-ignore
  it.each<[string, string, string, FieldConfig['props']?]>([
    ['en', '12x', 'number'], ['en', '12k', 'number'], ['en', '12²', 'number'], ['en', '1½', 'number'], ['en', '1e3', 'number'],
    ['en', '50%', 'number'], ['en', '1 2', 'number'], ['en', '1.2.3', 'number'], ['en', '1,23.4', 'number'], ['en', '--1', 'number'],
    ['en', '-', 'number'], ['en', '.', 'number'], ['en', '(-5)', 'number'], ['en', '5 ABC', 'number'], ['en', '1-2', 'number'], ['fr', '12€50', 'number'],
    ['en', '1,5', 'separator'], ['en', '0,123', 'separator'], ['de', '1.5', 'separator'], ['de', '1234.567', 'separator'], ['fr', '1.234', 'separator'],
    ['en', '9007199254740993', 'digits'], ['en', '9'.repeat(400), 'digits'],
    ['en', '1.005', 'decimals', { decimals: 2 }], ['en', '1.005', 'decimals', { currency: 'USD' }], ['en', '1.5', 'integer', { decimals: 0 }],
    ['en', '$5', 'currency', { currency: 'EUR' }], ['en', 'CA$5', 'currency', { currency: 'USD' }], ['en', '1.5', 'integer', { currency: 'ISK' }],
    ['es-MX', "$1'500,000", 'separator'], ['es-CO', "$ 1'500.000", 'separator'], ['en', '1 500,000', 'separator'], ['ar-EG', '١،٢٣٤', 'separator'],
    ['en', '100\t200', 'number'], ['en', '100\n200', 'number'], ['en', '100  200', 'number'], ['en', '(123) 456', 'number'], ['en', '50¢', 'number'],
    ['en', '3.141 592', 'number'], ['de', '3,141 592', 'number'], ['en', '5 M$', 'number'], ['en', '12 K', 'number'], ['ja', '〜5', 'number'],
    ['es-PE', 'S/.500', 'number'], ['en', '12k', 'number', { currency: 'MMK' }], ['en', '$5 €', 'number'],
    ['en', '80 lb', 'number', { suffix: 'kg' }], ['en', '80 g', 'number', { suffix: 'kg' }], ['en', '$80', 'number', { suffix: '€' }],
    ['en', '5 €', 'number', { suffix: 'k€' }], ['en', '5 MW', 'number', { suffix: 'mW' }],
  ])('in %s, %j is refused: %s', (locale, text, reason, props = undefined) => expect(refusal('number', locale, text, props)).toBe(reason));

  it('says why it is ambiguous, in the language of the form', () => {
    const field = fieldOf('number', 'de');
    field.editText('1.5');
    expect(field.errors()[0].message).toBe(
      'Die Eingabe ist mehrdeutig. Verwenden Sie „,“ als Dezimalzeichen, z. B. 1.234,5',
    );
  });

  it('is shown padded, never rounded, and a year without a separator', () => {
    const text = (value: number, props = {}) => fieldOf('number', 'en', { value, props }).text();
    expect([text(2026), text(20260), text(5, { decimals: 2 }), text(1.005, { decimals: 2 })]).toEqual([
      '2026',
      '20,260',
      '5.00',
      '1.005',
    ]);
    expect(text(1234, { currency: 'USD' })).toBe('$1,234.00');
  });

  it('is shown with its decimals if it is derived, and keeps its value', () => {
    const share = (props: object, derivation = 'total / 3') => {
      const fields = [
        { key: 'total', type: 'number', value: 100 },
        { key: 'x', type: 'number', derivation, props },
      ];
      const field = createForm({ fields } as FormConfig).field('x');
      return [field.text(), field.value()];
    };
    expect(share({ currency: 'EUR' })).toEqual(['€33.33', expect.closeTo(100 / 3, 10)]);
    expect(share({ decimals: 0 }, 'total / 8')).toEqual(['13', 12.5]);
    expect(share({ decimals: 2 }, '-0.1 / total')).toEqual(['0.00', -0.001]);
    expect(share({}, 'total / 800')).toEqual(['0.125', 0.125]);
  });

  it('takes the unit that its box shows now', () => {
    const fields = [
      { key: 'unit', type: 'input', value: 'kg' },
      {
        key: 'x',
        type: 'number',
        props: { suffix: '{{ unit }}' },
        addons: [{ slot: 'prefix', type: 'text', text: 'net' }],
      },
    ];
    const form = createForm({ fields } as FormConfig);
    const typed = (text: string) => (form.field('x').editText(text), form.field('x').value());
    expect([typed('net 80 kg'), typed('80 lb')]).toEqual([80, null]);
    form.field('unit').edit('lb');
    expect([typed('80 kg'), typed('80 lb')]).toEqual([null, 80]);
  });

  it('is read again in a new locale, if it was refused', () => {
    const locale = signal('en');
    const field = createForm({ fields: [{ key: 'x', type: 'number' }] } as FormConfig, { locale }).field('x');
    field.editText('1234,5');
    locale.set('de');
    field.blur();
    expect([field.value(), field.errors()]).toEqual([1234.5, []]);
  });

  it.each([{ currency: 'euro' }, { decimals: -1 }, { decimals: '2' }])(
    'with the props %j is a config error',
    (props) => {
      expect(() => fieldOf('number', 'en', { props })).toThrow(/^fields\[0\]: props\.\w+ needs .*$/);
    },
  );

  it('advises for the new locale when that changes under a refusal', () => {
    const locale = signal('en');
    const field = createForm({ fields: [{ key: 'x', type: 'number' }] } as FormConfig, { locale }).field('x');
    for (const text of ['12x', '1,5']) {
      locale.set('en');
      field.editText(text);
      expect(field.errors()[0].message).toMatch(/like 1,234\.5$/);
      locale.set('de');
      expect([field.value(), field.text()]).toEqual([null, text]);
      expect(field.errors()[0].message).not.toContain('1,234.5');
    }
  });

  it('keeps its value when the locale changes', () => {
    const locale = signal('en');
    const field = createForm({ fields: [{ key: 'x', type: 'number' }] } as FormConfig, { locale }).field('x');
    field.editText('1.234');
    locale.set('de');
    expect([field.value(), field.text()]).toEqual([1.234, '1,234']);
  });
});

describe.each(['Pacific/Kiritimati', 'UTC', 'America/Santiago', 'Pacific/Pago_Pago'])(
  'a date in the zone %s',
  (zone) => {
    const inZone = () => {
      vi.stubEnv('TZ', zone);
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    };

    // prettier-ignore
    it.each([
    ['en', '3/9/2026'], ['en', 'March 9th, 2026'], ['en', '9 mar 2026'], ['en', 'Monday, March 9, 2026'], ['en', '2026-03-09'], ['en', '03092026'],
    ['en', '2026-03-09T23:30:00-05:00'], ['en', '20260309'], ['en-GB', '09/03/2026'], ['en-GB', '9-Mar-2026'], ['de', '9.3.2026'], ['de', '9. Marz 2026'],
    ['de', '09032026'], ['de', 'March 9, 2026'], ['fr', 'lundi 9 mars 2026'], ['es', '9 de marzo de 2026'], ['pt', '9 de março de 2026'], ['it', '9 marzo 2026'],
    ['nl', '9 mrt 2026'], ['pl', '9 marca 2026'], ['ru', '9 марта 2026 г.'], ['tr', '9 MART 2026'], ['ar', '٩ مارس ٢٠٢٦'], ['ja', '２０２６年３月９日'], ['zh', '2026/3/9'],
  ])('in %s, %j is the 9th of March', (locale, text) => {
    inZone();
    expect(read('datepicker', locale, text)).toBe('2026-03-09');
  });

    it('loads from a Date or an ISO string, and shows the same day', () => {
      inZone();
      for (const value of [new Date(2026, 2, 9), new Date(2026, 2, 9, 23, 59), '2026-03-09T00:00:00.000Z']) {
        const field = fieldOf('datepicker', 'de', { value, minDate: '2026-03-09', maxDate: new Date(2026, 2, 9) });
        expect([field.value(), field.text(), field.errors()]).toEqual(['2026-03-09', '09.03.2026', []]);
      }
    });

    it('is a Date at the start of the local day, if asked', () => {
      inZone();
      const field = fieldOf('datepicker', 'de', {}, { dateValues: 'date' });
      // Santiago skips this day's midnight.
      field.editText('6.9.2026');
      field.blur();
      expect([field.value(), field.text()]).toEqual([new Date(2026, 8, 6), '06.09.2026']);
    });
  },
);

describe('a typed date', () => {
  // prettier-ignore
  it.each([
    ['de', '25121985', '1985-12-25'], ['en-GB', '19061975', '1975-06-19'], ['de', '20122012', '2012-12-20'], ['de', '20121220', '2012-12-20'],
    ['de', '9. Mrz 2026', '2026-03-09'], ['hi', '9 जून 2026', '2026-06-09'], ['he', '9 בינואר 2026', '2026-01-09'], ['th', '9 ม.ค. 2026', '2026-01-09'],
    ['vi', 'ngày 9 tháng 1 năm 2026', '2026-01-09'], ['es', 'mar 9 jun 2026', '2026-06-09'], ['fi', '9 March 2026', '2026-03-09'],
    ['th', '29/2/2567', '2024-02-29'], ['th', '09032569', '2026-03-09'], ['en', '1/1/1492', '1492-01-01'], ['en', '12/31/9999', '9999-12-31'],
  ])('in %s, %j is %s', (locale, text, day) => expect(read('datepicker', locale, text)).toBe(day));
});

describe('a date that cannot be read for sure', () => {
  // prettier-ignore
  it.each([
    ['de', '31.02.2026', 'day'], ['de', '29.02.2100', 'day'], ['en', '2026-13-01', 'day'], ['de', '31/02', 'year'], ['en', '3/9/26', 'year'],
    ['en', 'March 9', 'year'], ['en', '31/12/2026', 'order'], ['en', '03.04.2026', 'order'], ['de', '12/31/2026', 'order'], ['ja', '03/04/2026', 'order'],
    ['fr', '9 jui 2026', 'date'], ['en', 'soon', 'date'], ['en', '3/9/2026 x', 'date'], ['en', '1/2/3/2026', 'date'], ['en', '2026', 'date'],
    ['en', 'March April 9 2026', 'date'], ['en', 'March 2026', 'date'], ['fi', '9-Mar-2026', 'date'], ['en', '2026-W11-1', 'date'],
    ['en', '3/9/2026?', 'date'], ['en', '~3/9/2026', 'date'], ['en', '3rd 9 2026', 'order'], ['ky', '2026-09-03', 'order'], ['de', '251285', 'year'],
    ['fa', '۱۴۰۴/۱۲/۱۸', 'calendar'], ['fa', '۱۸ اسفند ۱۴۰۴', 'calendar'], ['ar', '١٤٤٧/٩/٢٠', 'calendar'], ['he', '20/6/5786', 'calendar'],
    ['ja', '令和8年3月9日', 'date'], ['zh-TW', '115/3/9', 'year'],
  ])('in %s, %j is refused: %s', (locale, text, reason) => expect(refusal('datepicker', locale, text)).toBe(reason));
});

describe('a typed range', () => {
  it.each([
    ['de', '1.3.2026 – 9.3.2026'],
    ['de', '1.3.2026-9.3.2026'],
    ['de', '1. März 2026 - 9. März 2026'],
    ['en', 'March 1, 2026 to March 9, 2026'],
    ['en', '2026-03-01/2026-03-09'],
    ['en', 'March 1-9, 2026'],
    ['en', '3/1 - 3/9/2026'],
    ['de', '1. bis 9. März 2026'],
    ['de', '01032026-09032026'],
    ['ja', '2026年3月1日～2026年3月9日'],
  ])('in %s, %j is two days', (locale, text) => {
    expect(read('daterange', locale, text)).toEqual({ start: '2026-03-01', end: '2026-03-09' });
  });

  it('may lack one day or both', () => {
    expect(read('daterange', 'de', '1.3.2026')).toEqual({ start: '2026-03-01', end: null });
    expect(read('daterange', 'de', ' – 1.3.2026')).toEqual({ start: null, end: '2026-03-01' });
    expect(read('daterange', 'de', ' – ')).toBeNull();
  });

  it('is refused if reversed or partly wrong', () => {
    const texts = ['9.3.2026 – 1.3.2026', '1.3.2026 – 32.3.2026', '1.3.2026 – x'];
    expect(texts.map((text) => refusal('daterange', 'de', text))).toEqual(['rangeOrder', 'day', 'range']);
  });

  it.each(['3 - 3/19/2026', '9 March – April 2026', '2026/3 – 2026/4/9', '3/1/2026 – Monday'])(
    'is not guessed from %j',
    (text) => {
      expect(refusal('daterange', 'en', text)).toBe('range');
    },
  );
});

describe('a typed time', () => {
  // prettier-ignore
  it.each([
    ['en', '2:05 PM', '14:05'], ['en', '2pm', '14:00'], ['en', '12 a.m.', '00:00'], ['en', '12:30 pm', '12:30'], ['en', '14:05:00', '14:05'], ['en', '02:05', '02:05'],
    ['de', '9.30 Uhr', '09:30'], ['de', '930', '09:30'], ['de', '1405', '14:05'], ['fr', '14 h 05', '14:05'], ['ja', '午後2時5分', '14:05'], ['zh', '下午2:05', '14:05'], ['ar', '٢:٠٥ م', '14:05'],
    ['en', '12 noon', '12:00'], ['de', '8 Uhr abends', '20:00'], ['de', '14 Uhr 30', '14:30'], ['ko', '오후 2시 5분', '14:05'], ['da', 'kl. 14.05', '14:05'],
  ])('in %s, %j is %s', (locale, text, time) => expect(read('time', locale, text)).toBe(time));

  // prettier-ignore
  it.each([
    ['en', '2:30', 'period'], ['de', '24:00', 'time'], ['de', '12:60', 'time'], ['de', '9:5', 'time'], ['de', '14:05:30', 'time'], ['en', '13 am', 'time'], ['zh', '2点半', 'time'],
    ['en', '14%', 'time'], ['en', '14:', 'time'], ['en', '14:00-', 'time'], ['en', '14:05 UTC', 'time'], ['en', '14 min', 'time'],
  ])('in %s, %j is refused: %s', (locale, text, reason) => expect(refusal('time', locale, text)).toBe(reason));
});

describe.each([...allLocales.map(({ locale }) => locale), 'ar-EG', 'de-CH', 'en-IN', 'fa', 'th', 'ko', 'ky'])(
  'in %s',
  (locale) => {
    const day = fc
      .integer({ min: -700_000, max: 2_900_000 })
      .map((days) => new Date(days * 864e5).toISOString().slice(0, 10));
    const minute = fc.nat(1439).map((minutes) => new Date(minutes * 6e4).toISOString().slice(11, 16));
    const cents = fc.integer().map((amount) => amount / 100);

    it.each<[string, fc.Arbitrary<unknown>, FieldConfig['props']?]>([
      ['number', fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((value) => value + 0)],
      ['number', cents, { currency: 'EUR' }],
      ['number', cents, { currency: 'AED' }],
      ['datepicker', day],
      ['daterange', fc.tuple(day, day).map((days) => ({ start: days.sort()[0], end: days[1] }))],
      ['time', minute],
    ])('what a %s shows reads back as its value', (type, values, props = undefined) => {
      const [shown, typed] = [fieldOf(type, locale, { props }), fieldOf(type, locale, { props })];
      const roundTrip = (value: unknown) => {
        shown.patch(value as never);
        typed.editText(shown.text());
        expect(typed.value()).toEqual(value);
      };
      return fc.assert(fc.property(values, roundTrip), { seed: 1, numRuns: 30 });
    });
  },
);

describe('a day and a time in one text', () => {
  it.each([
    ['fi', '9.3.2026 klo 14.05.07'],
    ['es', '9 de marzo de 2026 a las 14:05:07'],
    ['th', '9/3/2569 14:05:07'],
  ])('in %s, %j is read', (locale, text) => {
    expect(read('datetime', locale, text, { zone: false })).toBe('2026-03-09T14:05:07');
  });

  it('does not take the end of a span for an offset', () => {
    const field = fieldOf('time', 'de', { withOffset: true });
    field.editText('14:00-15:00');
    expect([field.value(), field.errors()[0].params['part']]).toEqual([null, 'time']);
  });
});

describe('a pasted address', () => {
  it.each<[Partial<FieldConfig>, string]>([
    [{ email: true }, 'kim@example.org'],
    [{ validators: ['email'], nullable: true, updateOn: 'blur' }, 'ann@bücher.de'],
    [{ props: { type: 'email' } }, 'kim@example.org'],
    [{ validators: ['url'] }, 'https://example.org'],
  ])('under %j loses the space around it, once its box is left', (extra, address) => {
    const field = fieldOf('input', 'en', extra);
    const pasted = `\u202a ${address}\u00a0`;
    field.editText(pasted);
    expect(field.text()).toBe(pasted);
    field.blur();
    expect([field.value(), field.text(), field.errors()]).toEqual([address, address, []]);
  });

  it('is the only text that does', () => expect(read('input', 'en', ' Kim ')).toBe(' Kim '));
});

it.each([
  ['lodz', 'Łódź'],
  ['tromso', 'Tromsø'],
  ['da nang', 'Đà Nẵng'],
  ['giessen', 'Gießen'],
  ['diyarbakir', 'Diyarbakır'],
  ["coeur d'alene", 'Cœur d’Alene'],
  ['ŁÓD', 'Lodz'],
])('a search for %j finds %s', (text, label) => {
  const field = fieldOf('autocomplete', 'en', { options: ['Paris', label] });
  field.choices.search(text);
  expect(field.options().map(({ value }) => value)).toEqual([label]);
});

describe('an empty field', () => {
  // prettier-ignore
  it.each<[string, unknown, Partial<FieldConfig>?]>([
    ['input', ''], ['textarea', ''], ['input', null, { props: { type: 'number' } }], ['input', null, { nullable: true }], ['number', null],
    ['select', null], ['radio', null], ['autocomplete', null], ['select', [], { props: { multiple: true } }], ['autocomplete', [], { multiple: true }],
    ['multi-checkbox', []], ['chips', []], ['file', []], ['checkbox', false], ['toggle', false], ['slider', 0], ['slider', 3, { minValue: 3 }],
    ['slider', 2, { props: { min: 2 } }], ['datepicker', null], ['daterange', null], ['time', null], ['hidden', null],
  ])('of type %s holds %j', (type, empty, extra = undefined) => {
    const field = fieldOf(type, 'en', extra);
    expect(field.value()).toEqual(empty);
    field.patch(NaN as never);
    expect(field.value()).toEqual(empty);
  });
});
