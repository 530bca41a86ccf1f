import { checkConfig, type CheckOptions } from 'signal-forms-runtime/check';
import { describe, expect, it } from 'vitest';

const field = (key: string, more: object = {}) => ({ key, type: 'input', label: key, ...more });
const country = field('country', { type: 'select', options: ['DE', { value: 'US', label: 'USA' }] });

function warnings(fields: object[], options?: CheckOptions): string[] {
  const found = checkConfig({ fields }, options);
  expect(found.filter(({ severity }) => severity === 'error')).toEqual([]);
  return found.map(({ code, path }) => `${code} ${path}`);
}

describe('limits that cross', () => {
  it.each([
    [{ type: 'number', min: 5, max: 1 }, 'min'],
    [{ minLength: 5, validators: [['maxLength', 4]] }, 'minLength'],
    [{ type: 'slider', minValue: 5, maxValue: 1 }, 'minValue'],
    [{ type: 'datepicker', minDate: '2026-03-02', maxDate: '2026-03-01' }, 'minDate'],
    [{ type: 'number', validators: { greaterThan: 1, max: 1 } }, 'validators.greaterThan'],
    [{ type: 'array', template: field('b'), minLength: 3, validators: [['maxItems', 2]] }, 'minLength'],
  ])('warns of %j', (more, key) => {
    expect(warnings([field('a', more)])).toEqual([`min-above-max fields[0].${key}`]);
  });

  it.each([
    { min: 5, max: 5 },
    { min: 9, max: 10 },
    { min: 5, validators: [{ type: 'max', value: 1, severity: 'warning' }] },
    {
      validators: [
        { type: 'min', value: 5, when: 'b' },
        { type: 'max', value: 1, when: '!b' },
      ],
    },
  ])('lets %j pass', (more) => {
    expect(warnings([field('a', { type: 'number', ...more }), field('b')])).toEqual([]);
  });
});

describe('a default', () => {
  it.each([
    ['number', 'five'],
    ['checkbox', 'true'],
    ['datepicker', '31.01.2026'],
    ['multi-checkbox', 'a'],
  ])('that a %s cannot hold gets a warning', (type, value) => {
    expect(warnings([field('a', { type, value })])).toEqual(['wrong-default fields[0].value']);
  });

  it.each([
    ['number', ''],
    ['input', null],
    ['datepicker', new Date(2026, 0, 31)],
    ['hidden', [1]],
  ])('that suits a %s gets none', (type, value) => {
    expect(warnings([field('a', { type, value })])).toEqual([]);
  });
});

describe('a comparison with a value that is no option', () => {
  const tags = field('tags', { type: 'multi-checkbox', options: ['a', 1] });
  const size = field('size', { type: 'radio', options: [1, 2] });
  const under = (disabled: unknown) => warnings([field('x', { disabled }), country, tags, size]);

  it.each([
    "country === 'USA'",
    "size > 1 && 'USA' != formValue.country",
    "['DE', 'FR'].includes(rootFormValue['country'])",
    "tags.includes('b')",
    "size === '1'",
    { type: 'fieldValue', fieldPath: 'country', operator: 'notEquals', value: 'us' },
    { type: 'not', condition: { type: 'fieldValue', fieldPath: 'country', operator: 'in', value: ['DE', 'FR'] } },
  ])('warns of %j', (condition) => {
    expect(under(condition)).toEqual(['not-an-option fields[0].disabled']);
  });

  it.each([
    "country === 'US'",
    "country === ''",
    'country !== null',
    "size == '1'",
    "country.includes('U')",
    'tags.length === 2',
    'country.length === 2',
  ])('lets %s pass', (condition) => expect(under(condition)).toEqual([]));

  it('lists the options, and suggests one', () => {
    const [{ message }] = checkConfig({ fields: [country, field('x', { disabled: "country === 'us'" })] });
    expect(message).toBe('"us" is not among the options of "country" ("DE", "US"). Did you mean "US"?');
  });

  it('says nothing where more options may come, or a nearer field has the name', () => {
    const x = field('x', { disabled: "country === 'FR'" });
    expect(warnings([{ ...country, optionsFrom: { http: { url: '/more' } } }, x])).toEqual([]);
    expect(warnings([country, field('g', { type: 'group', fields: [field('country'), x] })])).toEqual([]);
  });

  it('warns of a case that cannot be picked', () => {
    const variant = { type: 'variant', by: 'country', cases: { DE: [field('a')], FR: [field('b')] } };
    expect(warnings([country, variant])).toEqual(['not-an-option fields[1].cases.FR']);
  });
});

describe('a field that is always hidden', () => {
  it.each([true, 'true || country', '!false', { type: 'or', conditions: ['country', true] }])(
    'cannot be required under %j',
    (hidden) => {
      const row = { type: 'row', hidden, fields: [field('a', { required: true })] };
      expect(warnings([country, row])).toEqual(['never-shown fields[1].fields[0]']);
    },
  );

  it('is found behind a comparison that cannot hold', () => {
    expect(warnings([country, field('state', { required: true, hidden: "country !== 'USA'" })])).toEqual([
      'never-shown fields[1]',
      'not-an-option fields[1].hidden',
    ]);
  });

  it.each([false, 'country', 'true && country', { type: 'and', conditions: [] }])('is not one under %j', (hidden) => {
    expect(warnings([country, field('a', { required: true, hidden })])).toEqual([]);
  });

  it('reads as empty, unless its value is kept', () => {
    const reader = field('b', { derivation: 'a' });
    expect(warnings([field('a', { hidden: true }), reader])).toEqual(['reads-hidden fields[1].derivation']);
    expect(warnings([field('a', { hidden: true }), reader], { preset: 'ng-forge' })).toEqual([]);
    expect(warnings([field('a', { hidden: true, excludeValueIfHidden: false }), reader])).toEqual([]);
    expect(warnings([{ key: 'a', type: 'hidden', value: 1 }, reader])).toEqual([]);
  });
});

describe('texts', () => {
  it('warns of a control with no name', () => {
    const fields = [{ key: 'a', type: 'input', placeholder: 'A' }, field('b', { label: ' ' }), { type: 'button' }];
    expect(warnings(fields)).toEqual([0, 1, 2].map((index) => `missing-label fields[${index}]`));
  });

  it('takes a name from anywhere', () => {
    const fields = [
      { key: 'a', type: 'input', meta: { 'aria-label': 'A' } },
      { key: 'b', type: 'checkbox', labelHtml: '<b>B</b>' },
      { key: 'c', type: 'input', logic: [{ type: 'derivation', targetProperty: 'label', expression: 'a' }] },
      { key: 'd', type: 'array', label: 'D', template: { type: 'input' } },
      { type: 'submit' },
    ];
    expect(warnings(fields)).toEqual([]);
  });

  it('warns where a text lacks a language that another has', () => {
    const fields = [
      field('a', { label: { 'en-GB': 'A', de: 'A' }, props: { hint: { en: 'Hint' } }, placeholder: 'plain' }),
      field('b', { type: 'radio', options: [{ value: 1, label: { en: 'One', de: '' } }] }),
      field('c', { validators: [{ type: 'custom', expression: 'a', message: { de: 'Nein' } }] }),
    ];
    expect(warnings(fields)).toEqual([
      'missing-translation fields[0].props.hint',
      'missing-translation fields[1].options[0].label',
      'missing-translation fields[2].validators[0].message',
    ]);
  });

  it('warns of the languages that the caller asks for', () => {
    const config = { fields: [field('a', { label: { en: 'A', de: 'A' } })] };
    expect(checkConfig(config, { locales: ['de-CH', 'fr'] })).toMatchObject([
      { message: 'this text has no translation for "fr".' },
    ]);
  });
});

describe('a pattern that can backtrack for ever', () => {
  it.each(['^(a+)+$', '^(\\w+\\s?)*$', '(a|ab|b)*c', '^(?:\\d{1,3},?)+$', '^x(.*a){12}', '^(?<w>[a-z]+|\\d+)*$'])(
    'warns of %s',
    (pattern) => {
      expect(warnings([field('a', { pattern })])).toEqual(['slow-pattern fields[0].pattern']);
    },
  );

  it.each([
    '^[^@]+@[^@]+\\.[^@]+$',
    '^([a-z]+\\.)+[a-z]+$',
    '^(ab|ac)*$',
    '^(?=.*\\d)(?=.*[a-z]).{8,}$',
    '^(\\d[ -]?){13,16}$',
    '^[(a+)+]$',
    '(a+)+',
  ])('lets %s pass', (pattern) => expect(warnings([field('a', { pattern })])).toEqual([]));

  it('looks in conditions and expressions too', () => {
    const matches = { type: 'fieldValue', fieldPath: 'a', operator: 'matches', value: '/^(a|A)+$/i' };
    expect(warnings([field('a'), field('b', { disabled: matches, readonly: '/^(a*)*$/.test(a)' })])).toEqual([
      'slow-pattern fields[1].disabled',
      'slow-pattern fields[1].readonly',
    ]);
  });
});

describe('a rule that a server cannot follow', () => {
  it('reads what the user has touched', () => {
    const fields = [field('a', { required: 'fieldState.dirty' }), field('b', { hidden: '!formFieldState.a.touched' })];
    expect(warnings(fields)).toEqual(['reads-state fields[0].required', 'reads-state fields[1].hidden']);
  });

  it('is not one that only decides what is drawn', () => {
    const fields = [
      field('a', { transient: true }),
      { type: 'text', label: '{{ a }}', hidden: 'formFieldState.a.touched' },
    ];
    expect(warnings(fields)).toEqual([]);
  });

  it('reads a value that is not submitted', () => {
    const reader = field('b', { required: 'a' });
    const found = ['reads-unsubmitted fields[2].required'];
    expect(warnings([country, field('a', { transient: true }), reader])).toEqual(found);
    expect(warnings([country, field('a', { disabled: 'country', excludeValueIfDisabled: true }), reader])).toEqual(
      found,
    );
    expect(warnings([country, field('a', { hidden: 'country' }), reader], { preset: 'ng-forge' })).toEqual(found);
  });

  it('is not one whose input the server can work out', () => {
    const reader = field('b', { required: 'a' });
    expect(warnings([country, field('a', { hidden: 'country' }), reader])).toEqual([]);
    expect(warnings([country, field('a', { transient: true, derivation: 'country' }), reader])).toEqual([]);
    expect(
      warnings([country, { type: 'row', hidden: 'country', fields: [field('a'), reader] }], { preset: 'ng-forge' }),
    ).toEqual([]);
  });

  it.each([
    [{ hidden: "country !== 'US' || a" }, []],
    [{ hidden: "country === 'DE'", required: 'a' }, []],
    [{ hidden: "country === 'US' || a" }, ['reads-unsubmitted fields[2].hidden']],
  ])('is one only if the value still matters while it is left out: %j', (reader, found) => {
    const fields = [country, field('a', { hidden: "country === 'DE'" }), field('b', reader)];
    expect(warnings(fields, { preset: 'ng-forge' })).toEqual(found);
  });
});

describe('a confirmation', () => {
  const again = (more: object) => warnings([field('a'), field('b', { validators: [['equalsToField', 'a']], ...more })]);

  it('that may be left empty is warned of', () => {
    expect(again({})).toEqual(['empty-confirmation fields[1].validators[0]']);
    expect(again({ required: false })).toHaveLength(1);
  });

  it.each([
    { required: true },
    { required: '!!a' },
    { logic: [{ type: 'required', condition: '!!a' }] },
    { validators: ['required', ['equalsToField', 'a']] },
  ])('is fine with %j', (more) => expect(again(more)).toEqual([]));
});

describe('a formatted text', () => {
  const sources = [field('n', { type: 'number' }), field('day', { type: 'datepicker' })];

  it.each(['formatNumber(n)', "n ? 'By ' + formatDate(day, 'long') : ''", '`${n.toLocaleString()} kg`'])(
    'is warned of when %s is submitted',
    (derivation) =>
      expect(warnings([...sources, field('a', { derivation })])).toEqual(['submits-formatted fields[2].derivation']),
  );

  it('is followed through transient fields', () => {
    const shown = field('shown', { transient: true, derivation: 'formatNumber(n)' });
    expect(warnings([...sources, shown])).toEqual([]);
    expect(warnings([...sources, shown, field('a', { derivation: "shown + ' kg'" })])).toEqual([
      'submits-formatted fields[3].derivation',
    ]);
  });

  it('is fine in a label or a hint', () => {
    const logic = [{ type: 'derivation', targetProperty: 'props.hint', expression: 'formatNumber(n)' }];
    expect(warnings([...sources, field('a', { label: '{{ formatDate(day) }}', logic })])).toEqual([]);
  });
});
