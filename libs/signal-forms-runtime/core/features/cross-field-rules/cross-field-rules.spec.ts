import { describe, expect, it } from 'vitest';
import {
  createForm,
  type ArrayField,
  type FieldConfig,
  type Form,
  type FormConfig,
  type Validator,
} from 'signal-forms-runtime/core';

const formOf = (fields: FieldConfig[], value = {}) => createForm({ fields } as FormConfig, { value });
const report = (form: Pick<Form, 'errors'>) =>
  form.errors().map(({ path, kind, message }) => `${path} ${kind}: ${message}`);

describe('rules that name another field', () => {
  const pair = (rule: string, a: string, b: string) =>
    formOf(
      [
        { key: 'a', type: 'input', label: 'First', minLength: 2 },
        { key: 'b', type: 'input', label: 'Second', validators: [[rule, 'a']] },
      ],
      { a, b },
    );

  it.each([
    ['equalsToField', 'xy', 'xY', 'xY', 'Second must match First'],
    ['differentToField', 'xy', 'xy', 'xY', 'Second must differ from First'],
    ['requiresField', '', 'xy', 'ab', 'Fill in First too'],
    ['requiresValidField', 'x', 'xy', 'ab', 'Correct First first'],
  ])('%s follows the other field', (rule, wrong, own, right, message) => {
    const form = pair(rule, wrong, own);
    expect(form.field('b').errors()).toMatchObject([{ kind: rule, message }]);
    form.field('a').edit(right);
    expect(report(form)).toEqual([]);
    expect(pair(rule, wrong, '').field('b').errors()).toEqual([]);
  });

  it('compares within the same row', () => {
    const template = [
      { key: 'a', type: 'input' },
      { key: 'b', type: 'input', validators: [['equalsToField', 'a'] as const] },
    ];
    const rows = [
      { a: '1', b: '1' },
      { a: '2', b: '1' },
    ];
    expect(formOf([{ key: 'rows', type: 'array', template }], { rows }).errors()).toMatchObject([{ path: 'rows.1.b' }]);
  });
});

describe('rules on rows', () => {
  const template = [
    { key: 'name', type: 'input', label: 'Name' },
    { key: 'main', type: 'checkbox' },
  ];
  const list = (validator: Validator, rows: object[]) =>
    formOf([{ key: 'rows', type: 'array', label: 'People', template, validators: [validator] }], { rows });

  it('marks every row that shares a value, but no empty ones', () => {
    const form = list(['unique', 'name'], [{ name: 'a' }, { name: '' }, { name: 'a' }, { name: '' }]);
    expect(report(form)).toEqual([0, 2].map((row) => `rows.${row}.name unique: Name must be different in each row`));
    (form.field('rows') as ArrayField).remove(0);
    expect(report(form)).toEqual([]);
  });

  it('finds duplicates by an expression', () => {
    const form = list(['unique', { by: 'name.toLowerCase()' }], [{ name: 'a' }, { name: 'b' }, { name: 'A' }]);
    expect(form.errors().map(({ path }) => path.slice(0, 6))).toEqual(['rows.0', 'rows.2']);
  });

  it('wants one row, or every row, to meet a condition', () => {
    expect(report(list(['someRow', 'main'], [{}, {}]))).toEqual([
      'rows someRow: At least one row must meet the condition',
    ]);
    expect(report(list(['someRow', 'main'], [{}, { main: true }]))).toEqual([]);
    expect(report(list(['everyRow', 'main'], [{}, { main: true }]))).toEqual([
      'rows everyRow: Every row must meet the condition',
    ]);
    expect(report(list(['everyRow', 'main'], [{ main: true }]))).toEqual([]);
  });

  it('passes an empty list, unless the rule counts', () => {
    expect(report(list(['someRow', 'main'], []))).toEqual([]);
    expect(report(list(['minLength', 1], []))).toEqual(['rows minLength: People must have at least 1 item']);
    expect(report(list(['minItems', 1], [{}]))).toEqual([]);
  });
});

describe('filledCount', () => {
  it.each([{ minn: 1 }, {}, { min: 3, max: 2 }])('refuses the limits %j', (limits) => {
    const group = { key: 'g', type: 'group', fields: [{ key: 'a', type: 'input' }] };
    expect(() => formOf([{ ...group, validators: [['filledCount', limits]] }])).toThrow('"filledCount" needs');
  });

  const fields = [
    { key: 'a', type: 'input' },
    { key: 'b', type: 'number' },
    { key: 'c', type: 'checkbox' },
    { key: 'd', type: 'radio', options: [true, false] },
  ];

  it.each([
    [{ min: 2, max: 2 }, { a: ' ', b: 0, c: false }, 'Fill in exactly 2 of these fields'],
    [{ min: 2, max: 2 }, { b: 0, d: false }, undefined],
    [{ min: 2, max: 2 }, { a: 'x', b: 0, c: true }, 'Fill in exactly 2 of these fields'],
    [{ min: 1 }, {}, 'Fill in at least 1 of these fields'],
    [{ max: 1 }, { a: 'x', c: true }, 'Fill in at most 1 of these fields'],
    [{ min: 1, max: 3 }, {}, 'Fill in 1 to 3 of these fields'],
    [{ min: 1, fields: ['a', 'b'] }, { c: true }, 'Fill in at least 1 of these fields'],
    [{ min: 1, fields: ['a', 'b'] }, { b: 1 }, undefined],
  ])('%j judges %j', (limits, pick, message) => {
    const form = formOf([{ key: 'pick', type: 'group', fields, validators: [['filledCount', limits]] }], { pick });
    expect(report(form)).toEqual(message ? [`pick filledCount: ${message}`] : []);
  });
});
