import { signal } from '@angular/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as v from 'valibot';
import { array, derive, group, input, make, number, select, verdict } from './rig';

const linesOf = (count, line) => ({ lines: Array.from({ length: count }, (_, index) => line(index)) });

/** `externalData.rate.one` is 1, and counts how often it is read. */
function counter() {
  const read = vi.fn(() => 1);
  return { read, externalData: { rate: Object.defineProperty({}, 'one', { enumerable: true, get: read }) } };
}

const TOTAL = 'sum(lines.map(line => line.amount * externalData.rate.one))';

afterEach(() => void vi.useRealTimers());

describe('a rule in each row that reads all rows', () => {
  it.each([
    ['a derivation', { derivation: `amount / ${TOTAL}` }],
    ['a condition', { hidden: `amount > ${TOTAL}` }],
    ['a validator', { validators: [{ type: 'custom', expression: `amount <= ${TOTAL}` }] }],
    ['a label', { label: `Of {{ ${TOTAL} }}` }],
  ])('goes through them once for an edit, as %s', (_, rule) => {
    const { read, externalData } = counter();
    const fields = [array('lines', [number('amount'), number('share', rule)])];
    const { form, edit } = make(fields, { externalData, value: linesOf(50, () => ({ amount: 1 })) });
    const look = () =>
      form.valid() &&
      form
        .field('lines')
        .rows()
        .every((row) => row.children()[1].label() !== 'Of ');
    expect(look()).toBe(true);
    read.mockClear();
    edit('lines.0.amount', 2);
    expect(look()).toBe(true);
    expect(read).toHaveBeenCalledTimes(50);
  });

  it('goes through them once on the server', async () => {
    const { read, externalData } = counter();
    const fields = [
      array('lines', [number('amount'), number('share', { readonly: true, derivation: `amount / ${TOTAL}` })]),
    ];
    const result = await verdict(
      fields,
      linesOf(50, () => ({ amount: 1, share: 1 })),
      { externalData },
    );
    expect(result).toEqual(linesOf(50, () => ({ amount: 1, share: 0.02 })));
    expect(read.mock.calls.length).toBeLessThanOrEqual(100);
  });

  it.each([
    ['a source', (expression) => ({ optionsFrom: { expression, value: 'value' } })],
    ['a derivation', (expression) => derive({ targetProperty: 'options', expression })],
  ])('gives all rows one list of options, from %s', (_, source) => {
    const after = select('after', source('lines.map(line => ({ value: line.id, label: line.name }))'));
    const value = linesOf(3, (id) => ({ id, name: `Line ${id}`, after: 2 - id }));
    const { form, edit, at } = make([array('lines', [number('id'), input('name'), after])], { value });
    edit('lines.2.name', 'Last');
    expect(form.field('lines.0.after').options()).toBe(form.field('lines.1.after').options());
    form.field('lines').remove(0);
    expect(form.field('lines.0.after').options()).toMatchObject([{ label: 'Line 1' }, { label: 'Last' }]);
    expect([at('lines.0.after'), at('lines.1.after')]).toEqual([1, null]);
  });

  it('gives each row a value of its own', () => {
    const all = { key: 'all', type: 'chips', derivation: 'lines.map(line => line.name)' };
    const { at } = make([array('lines', [input('name'), all])], { value: linesOf(2, (id) => ({ name: `${id}` })) });
    expect(at('lines.0.all')).toEqual(['0', '1']);
    expect(at('lines.0.all')).not.toBe(at('lines.1.all'));
  });

  it("hands each row's call of a function a list of its own", () => {
    const customFnConfig = { expressionFunctions: { last: (list) => list.pop() } };
    const fields = [
      array('lines', [number('amount'), number('last', { derivation: 'last(lines.map(l => l.amount))' })]),
    ];
    const { form } = make(fields, { customFnConfig, value: linesOf(3, (amount) => ({ amount })) });
    expect(form.value().lines.map(({ last }) => last)).toEqual([2, 2, 2]);
  });

  it('reads what was written to its own field, and what is derived in the others', () => {
    const code = input('code', { derivation: 'lines.find(line => line.leads).code.toUpperCase()' });
    const value = { lines: [{ leads: 1, code: 'a' }, { code: 'b' }] };
    const { at, reported } = make([array('lines', [number('leads'), code])], { value });
    expect([at('lines.0.code'), at('lines.1.code'), reported]).toEqual(['A', 'A', []]);
  });

  it('finds its names from its own place, though another rule has the same text', () => {
    const hidden = 'count(parentValue.items) > 1';
    const items = (key) => array(key, input('item'));
    const row = { type: 'container', hidden, fields: [input('cell', { hidden: false, readonly: hidden })] };
    const value = { items: ['a'], inner: { items: ['a', 'b'], lines: [{}] } };
    const { form } = make([items('items'), group('inner', [items('items'), array('lines', row)])], { value });
    expect([form.field('inner.lines.0').hidden(), form.field('inner.lines.0.cell').readonly()]).toEqual([false, true]);
  });

  it('counts its own hidden field, in a text and in a validator that a program has added', () => {
    const total = 'sum(lines.map(line => line.amount))';
    const amount = number('amount', { hidden: 'off', validateWhenHidden: true, label: `{{ ${total} }}` });
    const value = { lines: [{ off: 1, amount: 5 }, { amount: 1 }] };
    const { form, kinds } = make([array('lines', [number('off'), amount])], { value });
    form.field('lines.0.amount').addValidators({ type: 'custom', expression: `${total} < 3` });
    expect([form.field('lines.0.amount').label(), kinds('lines.0.amount')]).toEqual(['6', ['custom']]);
  });

  it("gives a new row the application's list as it is by then", () => {
    const list = ['a'];
    const fields = [array('lines', [select('choice', { optionsFrom: { expression: 'externalData.list' } })])];
    const { form } = make(fields, { externalData: { list }, value: { lines: [{}] } });
    list.push('b');
    form.field('lines').add();
    expect(form.field('lines.1.choice').options()).toHaveLength(2);
  });

  it('asks the clock again', () => {
    vi.useFakeTimers({ now: new Date(2026, 2, 9, 12) });
    const days = number('days', { derivation: 'extra + sum(lines.map(line => daysBetween(start, today())))' });
    const value = { start: '2026-03-01', lines: [{ extra: 0 }] };
    const { at, edit } = make([input('start'), array('lines', [number('extra'), days])], { value });
    vi.setSystemTime(new Date(2026, 2, 10, 12));
    edit('lines.0.extra', 1);
    expect(at('lines.0.days')).toBe(10);
  });

  it('counts the steps of all its parts against one limit', () => {
    const part = 'count(lines.slice(1).map(line => words.map(a => words.map(b => b))))';
    const words = Array.from({ length: 500 }, (_, index) => `${index}`);
    const kindsWith = (derivation) =>
      make([{ key: 'words', type: 'chips' }, array('lines', [number('n', { derivation })])], {
        value: { words, lines: [{}, {}] },
      }).kinds('lines.1.n');
    expect([kindsWith(part), kindsWith(`${part} + ${part}`)]).toEqual([[], ['ruleFailed']]);
  });

  it('explains itself by the fields that it has read', () => {
    const share = number('share', { derivation: 'amount / sum(lines.map(line => line.amount))' });
    const { form } = make([array('lines', [number('amount'), share])], {
      value: linesOf(2, (i) => ({ amount: i + 1 })),
    });
    expect(form.explain('lines.0.share').value.reasons[0].reads).toEqual({
      'lines.length': 2,
      'lines.0.amount': 1,
      'lines.1.amount': 2,
    });
  });
});

it('follows a new config in every row, and in the rows inside those', () => {
  const configOf = (max) => ({ fields: [array('lines', [array('parts', [number('size', { max })])])] });
  const config = signal(configOf(5));
  const { form } = make(config, { value: linesOf(3, () => ({ parts: [{ size: 1 }, { size: 4 }] })) });
  expect(form.errors()).toEqual([]);
  config.set(configOf(3));
  expect(form.errors().map(({ path }) => path)).toEqual([0, 1, 2].map((row) => `lines.${row}.parts.1.size`));
});

it("puts a schema's issue on the entry that has its key now", () => {
  const entries = array('lines', [input('name'), input('text')], { asRecord: { key: 'name', value: 'text' } });
  const schema = v.object({ lines: v.record(v.string(), v.pipe(v.string(), v.minLength(3))) });
  const { form, edit } = make({ fields: [entries], schema }, { value: { lines: { a: 'x', b: 'long' } } });
  edit('lines.0.name', 'c');
  edit('lines.1.name', 'a');
  expect(form.errors().map(({ path }) => path)).toEqual(['lines.0.text']);
});

it("knows the user's new rows in a newer record, tidied, in another order, and with fields that are hidden", () => {
  const fields = [array('lines', [input('name'), input('note', { hidden: "name === 'b'" }), number('amount')])];
  const { form } = make(fields, { value: { lines: [] } });
  for (const row of [
    { name: ' A ' },
    { name: 'b', note: 'unsent' },
    { name: 'c', amount: 2 },
    { name: 'c', amount: 2 },
  ])
    form.field('lines').add(row);
  const stored = [{ name: 'c', amount: 2 }, { name: 'b' }, { name: 'a', note: null }];
  form.rebase({ lines: stored });
  expect(
    form
      .value()
      .lines.map(({ name }) => name.trim().toLowerCase())
      .sort(),
  ).toEqual(['a', 'b', 'c', 'c']);
});
