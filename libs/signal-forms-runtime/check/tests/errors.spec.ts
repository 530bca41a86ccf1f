import { signal } from '@angular/core';
import { checkConfig, type CheckOptions } from 'signal-forms-runtime/check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { richConfig } from './rich-config';

const input = (more: object, key = 'name') => ({ key, type: 'input', label: 'A label', ...more });
const check = (more: object, options?: CheckOptions) => checkConfig({ fields: [input(more)] }, options);

describe('a right config', () => {
  it('has no diagnostics', () => {
    expect(checkConfig(richConfig)).toEqual([]);
  });

  it('may hold what only TypeScript can write', () => {
    const fields = [
      input({
        label: signal('Name'),
        hidden: () => false,
        pattern: /a/,
        schema: [z.string(), v.string()],
        min: undefined,
      }),
      input({ validators: [() => null, v.string(), { type: 'custom', fn: () => null, message: () => 'No' }] }, 'b'),
      input(
        {
          label: { subscribe: () => ({ unsubscribe: () => undefined }) },
          on: { blur: [() => 1] },
          derivation: () => 1,
        },
        'c',
      ),
      { key: 'd', type: 'datepicker', label: 'Day', minDate: new Date(2020, 0, 1) },
    ];
    expect(checkConfig({ fields, schema: () => undefined, submission: { action: () => 1 } })).toEqual([]);
  });

  it('may turn drafts off', () => {
    expect(checkConfig({ fields: [], options: { persist: false } })).toEqual([]);
  });

  it('is checked afresh after a change in place', () => {
    const config = { fields: [input({})] };
    expect(checkConfig(config)).toEqual([]);
    config.fields[0].type = 'inptu';
    expect(checkConfig(config)).toMatchObject([{ code: 'unknown-type' }]);
  });
});

describe('one mistake gives one error', () => {
  it.each(['addButton', 'removeButton'])('names the place of a wrong type in %s', (button) => {
    for (const type of [{}, null, 'nothing']) {
      const fields = [{ key: 'rows', type: 'array', label: 'Rows', template: [input({})], [button]: { type } }];
      expect(checkConfig({ fields })).toMatchObject([{ path: `fields[0].${button}.type`, severity: 'error' }]);
    }
  });

  it.each([
    [{ requierd: true }, 'unknown-key', 'requierd', 'Did you mean "required"?'],
    [{ hint: 'x' }, 'unknown-key', 'hint', 'Did you mean "props.hint"?'],
    [{ options: ['a'] }, 'unknown-key', 'options', 'It is for select'],
    [{ constructor: 1 }, 'unknown-key', 'constructor', 'unknown key "constructor"'],
    [{ validators: [{ type: 'required', mesage: 'x' }] }, 'unknown-key', 'validators[0].mesage', '"message"'],
    [
      { hidden: { type: 'not', condition: { type: 'javascript', expression: 'name', x: 1 } } },
      'unknown-key',
      'hidden.condition.x',
      '"x"',
    ],
    [{ type: 'inptu' }, 'unknown-type', 'type', 'Did you mean "input"?'],
    [{ logic: [{ type: 'hiden', condition: true }] }, 'unknown-type', 'logic[0].type', 'Did you mean "hidden"?'],
    [
      { disabled: { type: 'fieldValue', fieldPath: 'name', operator: 'equal' } },
      'unknown-type',
      'disabled.operator',
      '"equals"',
    ],
    [{ hidden: { type: { toString: 1 } } }, 'unknown-type', 'hidden.type', 'no condition type'],
    [{ validators: ['emial'] }, 'unknown-rule', 'validators[0]', 'Did you mean "email"?'],
    [{ derivation: 'rond(1.5)' }, 'unknown-function', 'derivation', 'Did you mean "round"?'],
    [{ disabled: 'nmae' }, 'unknown-path', 'disabled', 'Did you mean "name"?'],
    [{ disabled: 'name ===' }, 'syntax', 'disabled', ''],
    [{ minLength: 'four' }, 'argument', 'minLength', 'four'],
    [{ pattern: '(' }, 'argument', 'pattern', 'regular expression'],
    [{ validators: [{ value: 1 }] }, 'shape', 'validators[0]', "a rule's name"],
    [{ type: 'select', optionsFrom: { expression: '[]', items: 1 } }, 'shape', 'optionsFrom.items', 'a path'],
    [{ type: 'select', optionsFrom: { expression: '[]', slice: [{}] } }, 'shape', 'optionsFrom.slice[0]', 'a number'],
    [{ label: 5 }, 'shape', 'label', 'must be a string or an object, not 5.'],
    [{ label: { en: ['x'] } }, 'shape', 'label.en', 'must be a string, not a list.'],
    [{ col: 13 }, 'shape', 'col', 'from 1 to 12'],
    [{ updateOn: 'blurr' }, 'shape', 'updateOn', 'Did you mean "blur"?'],
    [{ updateOn: {} }, 'shape', 'updateOn.debounceMs', ''],
    [{ nullable: 'true' }, 'shape', 'nullable', 'must be true or false, not "true".'],
    [{ logic: [{ type: 'hidden' }] }, 'shape', 'logic[0].condition', ''],
    [{ addons: [{ type: 'text' }] }, 'shape', 'addons[0].slot', '"slot" is missing.'],
    [{ schema: { type: 'string' } }, 'shape', 'schema', 'Standard Schema'],
  ])('%j', (field, code, key, words) => {
    expect(check(field)).toEqual([
      { code, path: `fields[0].${key}`, message: expect.stringContaining(words), severity: 'error' },
    ]);
  });

  it.each([null, 5, 'text', [], {}, { fields: {} }])('%j is no config', (value) => {
    expect(checkConfig(value)).toMatchObject([{ code: 'shape', severity: 'error' }]);
  });

  it('names a ring', () => {
    const fields = [input({ derivation: 'b' }, 'a'), input({ derivation: 'c' }, 'b'), input({ derivation: 'a' }, 'c')];
    expect(checkConfig({ fields })).toMatchObject([{ code: 'ring', severity: 'error' }]);
  });
});

it('reports all mistakes at once, in field order', () => {
  const fields = Array.from({ length: 11 }, (_, i) =>
    input(i === 2 ? { lable: 'x', colour: 1 } : i === 10 ? { disabled: 'nope' } : {}, `f${i}`),
  );
  expect(checkConfig({ fields, optoins: {} }).map(({ path }) => path)).toEqual([
    'fields[2].colour',
    'fields[2].lable',
    'fields[10].disabled',
    'optoins',
  ]);
});

it('takes null for a key that is not set, with a warning', () => {
  expect(check({ placeholder: null })).toMatchObject([{ path: 'fields[0].placeholder', severity: 'warning' }]);
});

it.each<CheckOptions>([{ preset: 'ng-forge' }, { options: { strict: false } }])(
  'only warns of unknown things under %j',
  (options) => {
    const fields = [input({ requierd: true, disabled: 'nope', wrappers: [{ type: 'card' }] }), { type: 'stars' }];
    const found = checkConfig({ fields }, { ...options, wrappers: [] });
    expect(found.map(({ code, severity }) => `${code} ${severity}`)).toEqual([
      'unknown-path warning',
      'unknown-key warning',
      'unknown-wrapper warning',
      'unknown-type warning',
    ]);
  },
);

it("lets a host's type take any field's keys, but no misspelt one", () => {
  const options = { fieldKinds: { stars: 'number' } };
  expect(check({ type: 'stars', options: [1], step: 1 }, options)).toEqual([]);
  expect(check({ type: 'stars', stepp: 1 }, options)).toMatchObject([{ code: 'unknown-key' }]);
});

describe('a named function', () => {
  const field = { logic: [{ type: 'derivation', functionName: 'taxRate' }] };

  it('is a warning that says how to declare it, while the checker knows of no functions', () => {
    expect(check(field)).toMatchObject([{ severity: 'warning', message: expect.stringContaining('--functions') }]);
  });

  it('is an error once the caller or the config declares functions', () => {
    const customFnConfig = { derivations: { taxRates: () => 1 } };
    const error = [{ severity: 'error', message: expect.stringContaining('Did you mean "taxRates"?') }];
    expect(check(field, { customFnConfig })).toMatchObject(error);
    expect(checkConfig({ fields: [input(field)], customFnConfig })).toMatchObject(error);
    expect(check(field, { customFnConfig: { derivations: { taxRate: () => 1 } } })).toEqual([]);
  });
});

describe('limits', () => {
  const nest = (depth: number, inner: unknown, wrap: (inner: unknown) => unknown) =>
    Array.from({ length: depth }).reduce(wrap, inner);
  const deepCondition = nest(50_000, true, (condition) => ({ type: 'not', condition }));
  const group = (field: unknown) => ({ key: 'g', type: 'group', fields: [field] });
  const ring: Record<string, unknown> = { key: 'g', type: 'group' };
  ring['fields'] = [ring];

  it.each([
    ['too many fields', { fields: Array.from({ length: 20_001 }, (_, i) => input({}, `f${i}`)) }],
    ['deep containers', { fields: [nest(50_000, input({}), group)] }],
    ['a deep condition', { fields: [input({ hidden: deepCondition })] }],
    [
      'a deep condition that nothing uses',
      { fields: [], schemas: [{ logic: [{ type: 'hidden', condition: deepCondition }] }] },
    ],
    ['a config that holds itself', { fields: [ring] }],
  ])('refuses %s', (_, config) => {
    expect(checkConfig(config)).toMatchObject([{ code: 'limit', severity: 'error' }]);
  });

  it('checks a config that is at the limit of nesting', () => {
    expect(checkConfig({ fields: [nest(64, input({}), group)] })).toEqual([]);
  });
});
