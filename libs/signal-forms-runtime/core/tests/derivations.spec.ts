import { signal } from '@angular/core';
import { ConfigError, createForm } from 'signal-forms-runtime/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, group, input, make, number, select, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const chain = (links) => [
  ...Array.from({ length: links }, (_, index) =>
    number(`n${links - index}`, { derivation: `n${links - index - 1} + 1` }),
  ),
  number('n0', { value: 0 }),
];

describe('derivations', () => {
  it('D1 never shows a rule a passing wrong value', () => {
    const seen = [];
    const watcher = input('w', { derivation: ({ formValue }) => void seen.push([formValue.a, formValue.c]) });
    make([
      watcher,
      number('c', { derivation: ({ formValue }) => formValue.b + 1 }),
      number('b', { derivation: 'a + 1' }),
      number('a', { value: 0 }),
    ]).edit('a', 10);
    expect(seen).toEqual([
      [0, 2],
      [10, 12],
    ]);
  });

  it('D1 takes the last derivation that holds, else otherwise, else stays', () => {
    const logic = [
      { type: 'derivation', value: 'some', condition: 'n > 0' },
      { type: 'derivation', value: 'many', condition: 'n > 9' },
    ];
    const { form, edit } = make([
      number('n'),
      input('stays', { logic }),
      input('falls', derive({ value: 'yes', condition: 'n > 0', otherwise: 'no' })),
    ]);
    edit('n', 10);
    expect(form.value()).toMatchObject({ stays: 'many', falls: 'yes' });
    edit('n', 0);
    expect(form.value()).toMatchObject({ stays: 'many', falls: 'no' });
  });

  it('D1 follows an outside signal on the first read', () => {
    const rate = signal(2);
    const { at } = make([number('v', { derivation: 'externalData.rate * 2' })], { externalData: { rate } });
    rate.set(5);
    expect(at('v')).toBe(10);
  });

  it('D1 runs a chain of 500 declared backwards, and refuses a longer one', () => {
    const { edit, at, form, reported } = make(chain(500));
    form.valid();
    edit('n0', 1000);
    expect([at('n500'), reported]).toEqual([1500, []]);
    expect(() => createForm({ fields: chain(501) })).toThrow(/limit of 500 links/);
  });

  it('D2 does not bring an edit back when its dependency returns to the old value, though nobody looked', () => {
    const { edit, at } = make([number('a', { value: 1 }), number('b', { derivation: 'a * 2' })]);
    edit('b', 50);
    edit('a', 2);
    edit('a', 1);
    expect(at('b')).toBe(2);
  });

  it('D2 returns to a submitted edit on reset', async () => {
    const { form, edit, at } = make([number('a', { value: 1 }), number('b', { derivation: 'a * 2' })]);
    edit('b', 50);
    await form.submit();
    edit('a', 2);
    form.reset();
    expect([at('b'), form.changes()]).toEqual([50, {}]);
  });

  it('D2 is not thrown by a patch of the whole value with a stale total', () => {
    const { form, at } = make([number('total', { derivation: 'a * 2' }), number('a', { value: 1 })]);
    form.patch({ ...form.value(), a: 5 });
    expect(at('total')).toBe(10);
  });

  it('D3 ends an override on followDerivation, on reset, and with reEngage on a change', () => {
    const stop = { expression: 'a', stopOnUserOverride: true };
    const { form, edit } = make([
      number('a', { value: 1 }),
      number('b', derive(stop)),
      number('c', derive({ ...stop, reEngageOnDependencyChange: true })),
    ]);
    edit('b', 9);
    edit('c', 9);
    edit('a', 2);
    expect(form.value()).toEqual({ a: 2, b: 9, c: 2 });
    form.field('b').followDerivation();
    expect(form.value().b).toBe(2);
    edit('b', 9);
    form.reset();
    expect(form.value()).toEqual({ a: 1, b: 1, c: 1 });
  });

  it('D3 waits for an async input before it takes a loaded value for an override', async () => {
    const rate = answerable();
    const fields = [
      input('land'),
      number('rate', derive({ asyncFn: rate.fn, dependsOn: ['land'] })),
      number('price', derive({ expression: 'rate * 10', stopOnUserOverride: true })),
    ];
    const { edit, at } = make(fields, { value: { land: 'DE', price: 20 } });
    await wait();
    await rate.answer(0, 2);
    edit('land', 'FR');
    await wait(300);
    await rate.answer(1, 3);
    expect(at('price')).toBe(30);
  });

  it('D4 applies a formatter once to each write', () => {
    const { form, edit, at } = make([input('a', { derivation: "fieldValue + '!'" }), input('b')]);
    edit('a', 'x');
    edit('b', 'y');
    expect(at('a')).toBe('x!');
    form.patch({ a: 'z' });
    expect(at('a')).toBe('z!');
  });

  const pair = [
    number('c', { derivation: 'round((f - 32) / 1.8)' }),
    number('f', { derivation: 'round(c * 1.8 + 32)' }),
  ];

  it.each([
    [{ f: 100 }, { c: 38, f: 100 }],
    [
      { c: 37, f: 98 },
      { c: 37, f: 98 },
    ],
    [
      { c: 37, f: 50 },
      { c: 37, f: 99 },
    ],
  ])('D5 loads the pair %j as %j', (value, expected) => {
    expect(make(pair, { value }).form.value()).toEqual(expected);
  });

  it('D5 turns a pair round when its conditions do', () => {
    const { form, edit } = make([
      checkbox('back'),
      number('a', derive({ expression: 'b / k', condition: 'back' })),
      number('b', derive({ expression: 'a * k', condition: '!back' })),
      number('k', { value: 2 }),
    ]);
    edit('a', 3);
    edit('back', true);
    edit('k', 6);
    expect(form.value()).toMatchObject({ a: 1, b: 6 });
  });

  it('D5 names a longer ring', () => {
    const fields = [
      number('a', { derivation: 'b' }),
      number('b', { derivation: 'c' }),
      number('c', { derivation: 'a' }),
    ];
    expect(() => createForm({ fields })).toThrow(/a → b → c → a/);
  });

  it('V5 lets a late derived key join the baseline, unless an input was edited first', async () => {
    const rate = answerable();
    const fields = [
      input('land'),
      number('net'),
      number('rate', derive({ asyncFn: rate.fn, dependsOn: ['land'] })),
      number('tax', { derivation: 'net * rate' }),
      number('twice', { derivation: 'tax * 2' }),
    ];
    const { form, edit } = make(fields, { value: { land: 'DE', net: 1 } });
    await wait();
    edit('net', 10);
    await rate.answer(0, 2);
    expect(form.changes()).toEqual({ net: 10, tax: 20, twice: 40 });
  });

  it('waits for a debounced derivation, and a submit does not', async () => {
    const { form, edit, at } = make([
      input('a', { value: 'x' }),
      input('b', derive({ expression: 'a', trigger: 'debounced' })),
    ]);
    expect(at('b')).toBe('x');
    edit('a', 'y');
    await wait(499);
    expect([at('b'), form.pending()]).toEqual(['x', true]);
    await wait(1);
    expect(at('b')).toBe('y');
    edit('a', 'z');
    expect(await form.submit()).toEqual({ ok: true, value: { a: 'z', b: 'z' } });
  });

  it.each([{}, { dependsOn: ['$self'] }])(
    'leaves typed text alone until a debounced formatter runs (%j)',
    async (more) => {
      const { form, edit, at } = make([
        input('a', derive({ expression: 'a.trim().toLowerCase()', trigger: 'debounced', ...more })),
      ]);
      for (const text of ['AB', 'ab ', 'ab ']) {
        edit('a', text);
        await wait(499);
        expect([at('a'), form.pending()]).toEqual([text, true]);
        await wait(1);
        expect([at('a'), form.pending()]).toEqual(['ab', false]);
      }
      edit('a', 'CD');
      expect(await form.submit()).toEqual({ ok: true, value: { a: 'cd' } });
    },
  );

  it('goes from an edit straight to the new result of a debounced derivation', async () => {
    const { form, edit, at } = make([
      input('a', { value: 'x' }),
      input('b', derive({ expression: 'a', dependsOn: ['a'], trigger: 'debounced' })),
    ]);
    edit('b', 'mine');
    edit('a', 'y');
    expect(at('b')).toBe('mine');
    await wait(500);
    expect([at('b'), form.explain('b').value.reasons[0].reads]).toEqual(['y', { a: 'y' }]);
  });

  it('derives a setting, keeps it when the condition fails, and never reads it as a template', () => {
    const { form, edit } = make([
      input('a'),
      input('b', derive({ targetProperty: 'label', expression: 'a', condition: "a !== 'stop'" })),
    ]);
    edit('a', '{{ 1 + 1 }}');
    edit('a', 'stop');
    expect(form.field('b').label()).toBe('{{ 1 + 1 }}');
  });

  it('X1 finds formValue where the dialect says, and then as a bare name', () => {
    const inner = [
      input('x', { value: 'inner' }),
      input('d', { derivation: 'formValue.x + formValue.top' }),
      input('h', { hidden: "formValue.x === 'outer' && formValue.d" }),
    ];
    const { form, at } = make([input('x', { value: 'outer' }), input('top', { value: '!' }), group('g', inner)]);
    expect([at('g.d'), form.field('g.h').hidden()]).toEqual(['inner!', true]);
  });

  it('X4 reports a rule that throws once, with its place, and lives on', () => {
    const boom = () => {
      throw new Error('boom');
    };
    const reading = (context) => (void context.formValue.a, boom());
    const { form, edit, kinds, reported } = make([
      input('a'),
      input('b', { hidden: reading }),
      input('c', { derivation: reading }),
      input('d', { validators: [boom] }),
    ]);
    form.errors();
    edit('a', 'x');
    expect([form.field('b').hidden(), kinds('c'), kinds('d')]).toEqual([false, ['ruleFailed'], ['ruleFailed']]);
    expect(reported.sort()).toEqual([
      'fields[1].hidden: boom',
      'fields[2].derivation: boom',
      'fields[3].validators[0]: boom',
    ]);
  });
});

describe('the compiler', () => {
  it('reports every mistake at once, each with its place and a suggestion', () => {
    const fields = [
      { key: 'a', type: 'inptu' },
      array('items', [number('quantity'), number('line', derive({ expression: 'quantiy * 2' }))]),
      number('sum', { derivation: 'sun(items.map(row => row.lien))', validators: ['requierd', ['min', 'ten']] }),
      input('sum', { hidden: 'a ===' }),
      select('s', derive({ functionName: 'taxRat' })),
    ];
    let error;
    try {
      createForm({ fields, customFnConfig: { derivations: { taxRate: () => 1 } } });
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message.split('\n').sort()).toEqual([
      'fields[0].type: no field type "inptu". Did you mean "input"?',
      'fields[1].template[1].logic[0].expression: no field "quantiy" in a row of "items". Did you mean "quantity"?',
      'fields[2].derivation: no field "lien" in a row of "items". Did you mean "line"?',
      'fields[2].derivation: no function "sun". Did you mean "sum"?',
      'fields[2].validators[0]: no rule "requierd". Did you mean "required"?',
      expect.stringMatching(/^fields\[2]\.validators\[1]: "min" .*"ten"/),
      expect.stringMatching(/^fields\[3]\.hidden: /),
      'fields[3].key: the key "sum" is already taken by fields[2].',
      'fields[4].logic[0].functionName: no "taxRat" in customFnConfig.derivations. Did you mean "taxRate"?',
    ]);
  });

  it('refuses fields that each need the other to be valid', () => {
    const needs = (key, other) => input(key, { validators: [['requiresValidField', other]] });
    expect(() => createForm({ fields: [needs('a', 'b'), needs('b', 'a')] })).toThrow('a → b → a');
  });

  it("binds each form's own functions to a shared config", () => {
    const config = { fields: [input('a', derive({ functionName: 'who' }))] };
    const values = ['ann', 'bob'].map((name) =>
      make(config, { customFnConfig: { derivations: { who: () => name } } }).at('a'),
    );
    expect(values).toEqual(['ann', 'bob']);
  });
});

describe('the cost of an edit', () => {
  it('E2 runs only the rules that read the edited field, in a form of 5,000', () => {
    const runs = [];
    const counted = (name, rule) => (context) => (runs.push(name), rule(context));
    const fields = Array.from({ length: 5000 }, (_, index) =>
      input(`f${index}`, {
        validators: [counted(`check ${index}`, ({ value }) => (value === 'bad' ? { bad: true } : null))],
        ...(index % 10 === 1 && {
          hidden: counted(`hide ${index}`, ({ formValue }) => formValue[`f${index - 1}`] === 'hide'),
        }),
        ...(index % 10 === 2 && {
          derivation: counted(`derive ${index}`, ({ formValue }) => formValue[`f${index - 2}`]),
        }),
      }),
    );
    const { form, edit } = make(fields);
    const readAll = () => [form.valid(), form.errors().length, form.activeValue()];
    readAll();
    runs.length = 0;
    edit('f2500', 'bad');
    expect(readAll().slice(0, 2)).toEqual([false, 2]);
    expect(runs.sort()).toEqual(['check 2500', 'check 2502', 'derive 2502', 'hide 2501']);
  });
});
