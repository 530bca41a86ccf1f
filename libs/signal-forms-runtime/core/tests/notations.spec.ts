import { checkConfig } from 'signal-forms-runtime/check';
import { defineValidator, rowError } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { array, derive, group, input, make, number, verdict } from './rig';

const named = (functionName, params?) => ({ validators: [{ type: 'custom', functionName, params }] });
const mistakes = (config) => checkConfig(config).filter(({ code }) => code !== 'missing-label');
const inline = (fn) => ({ validators: [{ type: 'custom', fn }] });

describe('ng-forge’s reference for CustomFnConfig', () => {
  const config = {
    fields: [
      number('age', { value: 17 }),
      input('wine', { disabled: { type: 'custom', functionName: 'isMinor' } }),
      input('fee', derive({ functionName: 'inDollars' })),
      input('login', named('notTheWine')),
      input('nick', { validators: ['notTheWine'] }),
      number('since', named('below', { field: 'age' })),
      number('free', { value: 99, ...named('below', { field: 'type' }) }),
    ],
    customFnConfig: {
      customFunctions: { isMinor: (context) => context.age < 18 },
      derivations: { inDollars: (context) => `$${context.age * 2}` },
      simpleValidators: { notTheWine: (value, all) => (value && value === all.wine ? { kind: 'same' } : null) },
      contextValidators: {
        below: (context, { field }) => (context.value() >= context.root()[field]?.value() ? { kind: 'high' } : null),
      },
    },
  };

  it('runs, and follows the fields that it reads', () => {
    const { form, edit, kinds, at, reported } = make(config, { value: { since: 20, login: 'red', nick: 'red' } });
    const seen = () => [form.field('wine').disabled(), at('fee'), ...['since', 'login', 'nick', 'free'].flatMap(kinds)];
    expect(seen()).toEqual([true, '$34', 'high']);
    edit('age', 21);
    edit('wine', 'red');
    expect([seen(), reported]).toEqual([[false, '$42', 'same', 'same'], []]);
  });

  it('passes the checker, and gives the same verdict on a server that holds the functions', async () => {
    expect(mistakes(config)).toEqual([]);
    const { fields, customFnConfig } = config;
    const payload = { age: 30, wine: 'red', login: 'red', since: 30 };
    expect(await verdict({ fields }, payload, { customFnConfig })).toEqual(['login same', 'since high']);
  });

  it('lets validators win over the older tables, and nearer functions over both', () => {
    const says = (kind) => ({ rule: () => ({ kind }) });
    const customFnConfig = { validators: says('new'), simpleValidators: says('old') };
    const both = { fields: [input('a', named('rule'))], customFnConfig };
    expect(make(both).kinds('a')).toEqual(['new']);
    expect(make(both, { customFnConfig: { contextValidators: says('near') } }).kinds('a')).toEqual(['near']);
  });

  it('reads a key in the row first and then further out, in async functions too', async () => {
    const sum = (context) => context.own + context.rate;
    const row = [
      number('own'),
      number('now', derive({ fn: sum })),
      number('later', derive({ source: 'asyncFunction', asyncFn: async (context) => sum(context), debounceMs: 0 })),
    ];
    const { form, edit, at } = make([
      number('own', { value: 100 }),
      number('rate'),
      array('rows', row, { value: [{ own: 1 }] }),
    ]);
    edit('rate', 5);
    await form.settled();
    expect(at('rows')).toEqual([{ own: 1, now: 6, later: 6 }]);
  });

  it.each(['home', 'rule', 'note', 'watch', 'opened', 'name', 'a'])('reads a field named %s', (key) => {
    expect(make([input(key, { value: 'x' }), input('out', derive({ fn: (context) => context[key] }))]).at('out')).toBe(
      'x',
    );
  });

  it('keeps a member of the context where a field has its name', () => {
    const fn = (context) => `${context.locale} ${context.fieldPath}`;
    const { at } = make([input('locale'), input('fieldPath'), input('out', derive({ fn }))], { locale: 'de' });
    expect(at('out')).toBe('de out');
  });

  it('formats context.value as the field’s value', () => {
    const hidden = (context) => new Intl.NumberFormat('en').format(context.value) === '1,200';
    const fields = [number('a', { value: 1200, validators: [{ type: 'max', value: 0, when: hidden }] })];
    expect(make(fields).kinds('a')).toEqual(['max']);
  });

  it('walks from root() into groups and rows, with or without a call', () => {
    let found;
    const look = ({ root }) => {
      found = [root().g.name.value(), root().g.value().value(), root().rows[0].n().value(), root()().value().g.name];
      found.push(root().g.name.dirty(), root().g.name().path(), root().nothing);
    };
    const { kinds } = make([
      group('g', [input('name', { value: 'Jo' }), input('value', { value: 'v' })]),
      array('rows', [number('n')], { value: [{ n: 3 }] }),
      input('a', inline(look)),
    ]);
    expect([kinds('a'), found]).toEqual([[], ['Jo', 'v', 3, 'Jo', false, 'g.name', undefined]]);
  });
});

describe('a validator that reads a verdict', () => {
  it.each([
    (context) => context.state.errors(),
    (context) => context.state.valid(),
    (context) => context.state.shownErrors(),
    (context) => context.stateOf('a').warnings(),
    (context) => context.root()().invalid(),
  ])('is reported if that waits for it, and the form goes on: %s', (read) => {
    const fn = (context) => void (context.value() === 'x' && read(context));
    const { form, edit, kinds, reported } = make([input('a', inline(fn))]);
    edit('a', 'x');
    expect([form.valid(), kinds('a')]).toEqual([false, ['ruleFailed']]);
    expect(reported.join()).toContain('depends on the rule');
    edit('a', 'y');
    expect([form.valid(), kinds('a')]).toEqual([true, []]);
  });

  it('gets that of another field', () => {
    const fn = (context) =>
      context
        .stateOf('b')
        .errors()
        .map(({ kind }) => ({ kind: `b-${kind}` }));
    expect(make([input('a', inline(fn)), input('b', { required: true })]).kinds('a')).toEqual(['b-required']);
  });
});

describe('a list as a factory’s argument', () => {
  const validatorFactories = {
    between:
      (low, high) =>
      ({ value }) =>
        value < low || value > high ? { outside: true } : null,
    defined: defineValidator('outside', (value, low, high) => (value < low || value > high ? {} : null)),
    among:
      (list) =>
      ({ value }) =>
        list.includes(value) ? null : { outside: true },
    listed: defineValidator('outside', (value, list) => (list.includes(value) ? null : {})),
  };

  it.each(Object.keys(validatorFactories))('is spread only over several parameters: %s', (type) => {
    for (const validators of [
      [[type, [1, 5]]],
      { [type]: [1, 5] },
      [{ type, value: [1, 5] }],
      [{ type, expression: '[1, 5]' }],
    ]) {
      const { edit, kinds } = make([number('a', { validators })], { customFnConfig: { validatorFactories } });
      expect([5, 6].map((value) => (edit('a', value), kinds('a')))).toEqual([[], ['outside']]);
    }
  });
});

it('takes one function or schema in place of a list of validators', async () => {
  const config = {
    fields: [
      input('a', { validators: () => ({ no: true }) }),
      input('b', { value: 'x', validators: v.pipe(v.string(), v.minLength(2)) }),
      input('c', { value: 'x', asyncValidators: () => Promise.resolve({ taken: true }), debounceMs: 0 }),
    ],
  };
  const { form, kinds } = make(config);
  await form.settled();
  expect([['a', 'b', 'c'].flatMap(kinds), mistakes(config)]).toEqual([['no', 'schema', 'taken'], []]);
});

describe('rowError', () => {
  const marks = (index, key, template = [input('to')], value = [{}, {}]) => {
    const rule = (context) => [rowError(context, index, key, { kind: 'order', message: 'Wrong' })];
    const { form } = make([array('rows', template, { value, ...inline(rule) })]);
    return form.errors().map(({ path, message }) => `${path} ${message}`);
  };

  it('marks a field of a row, or else the array', () => {
    expect([marks(1, 'to'), marks(2, 'to'), marks(0, 'nothing')].flat()).toEqual([
      'rows.1.to Wrong',
      'rows Wrong',
      'rows Wrong',
    ]);
  });

  it('counts the rows that the validator sees, hidden ones too', () => {
    const template = input('tag', { hidden: 'arrayIndex === 0' });
    expect(marks(1, 'tag', template, ['a', 'b', 'c'])).toEqual(['rows.1 Wrong']);
  });
});

it('runs on.change of each container around an edit, from the inside out, and not for a patch', () => {
  const heard = [];
  const on = { change: ({ field, value, event }) => heard.push([field.key, event.path, value]) };
  const { form, edit } = make([
    group('g', [{ type: 'row', fields: [input('a', { on })] }, array('rows', [input('n', { value: 'new' })], { on })], {
      on,
    }),
    input('outside'),
  ]);
  edit('g.a', 'x');
  edit('outside', 'x');
  form.patch({ g: { a: 'y' } });
  form.field('g.a').blur();
  expect(heard.splice(0)).toEqual([
    ['a', 'g.a', 'x'],
    ['g', 'g.a', { a: 'x', rows: [] }],
  ]);
  form.field('g.rows').add();
  edit('g.rows.0.n', 'z');
  expect(heard.map(([key, path]) => `${key} ${path}`)).toEqual([
    'rows g.rows',
    'g g.rows',
    'rows g.rows.0.n',
    'g g.rows.0.n',
  ]);
});
