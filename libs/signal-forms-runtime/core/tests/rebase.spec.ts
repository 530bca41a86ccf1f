import { signal } from '@angular/core';
import { validateData } from 'signal-forms-runtime/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { array, checkbox, derive, group, input, make, number, select, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const messages = (form) => form.root.allShownErrors().map(({ path, message }) => `${path}: ${message}`);
const lost = () => Promise.reject(new TypeError('Failed to fetch'));

describe('values', () => {
  const fields = [input('name'), input('city'), number('age')];
  const value = { id: 1, version: 1, name: 'Ann', city: 'Oslo', age: 30 };
  function clashing(config = fields, options = {}) {
    const made = make(config, { value, ...options });
    made.edit('name', 'Mine');
    return { ...made, found: made.form.rebase({ ...value, version: 2, name: 'Theirs' }) };
  }

  it('follow the record where untouched, and stay where edited', () => {
    const { form, edit } = make(fields, { value });
    edit('name', 'Anna');
    edit('age', 31);
    expect(form.rebase({ ...value, version: 2, city: 'Bergen', age: 31 })).toEqual([]);
    expect(form.value()).toEqual({ id: 1, version: 2, name: 'Anna', city: 'Bergen', age: 31 });
    expect([form.changes(), form.changed(), form.focusRequest()]).toEqual([{ name: 'Anna' }, true, undefined]);
    form.reset();
    expect([form.value().name, form.value().city, form.changed()]).toEqual(['Ann', 'Bergen', false]);
  });

  it('that both changed are a conflict, which shows their value and blocks', async () => {
    const { form, found } = clashing();
    expect(found).toEqual([{ path: 'name', base: 'Ann', mine: 'Mine', theirs: 'Theirs' }]);
    expect(messages(form)).toEqual(['name: Someone else changed this to “Theirs”']);
    expect(await form.submit()).toMatchObject({ ok: false, errors: [{ kind: 'conflict' }] });
  });

  it.each([
    ['mine', (field) => field.resolve('mine'), { name: 'Mine' }],
    ['theirs', (field) => field.resolve('theirs'), {}],
    ['an edit', (field) => field.edit('Ours'), { name: 'Ours' }],
  ])('end their conflict with %s', (_name, end, changes) => {
    const { form } = clashing();
    end(form.field('name'));
    expect([form.conflicts(), form.valid(), form.changes()]).toEqual([[], true, changes]);
  });

  it('keep a conflict that came in the middle of a word until typing has paused', async () => {
    const { form, edit } = make(fields, { value });
    form.field('name').emit('focus');
    edit('name', 'M');
    form.rebase({ ...value, name: 'Theirs' });
    await wait(200);
    edit('name', 'Mi');
    expect(form.conflicts()).toHaveLength(1);
    await wait(2000);
    edit('name', 'Min');
    expect(form.conflicts()).toEqual([]);
  });

  it('keep a conflict through a new config and a snapshot', async () => {
    const config = signal({ fields });
    const { form, found } = clashing(config);
    config.set({ fields: [...fields, input('more')] });
    await wait();
    expect(form.conflicts()).toEqual(found);
    expect(make(fields, { snapshot: JSON.parse(JSON.stringify(form.snapshot())) }).form.conflicts()).toEqual(found);
  });

  it('count an edit that is held back, and text that cannot be read', () => {
    const { form, edit } = make([input('name', { updateOn: 'blur' }), number('age')], { value });
    edit('name', 'Held');
    form.field('age').editText('3x');
    form.rebase({ ...value, name: 'Theirs', age: 40 });
    form.field('name').blur();
    expect(form.conflicts().map(({ path }) => path)).toEqual(['name', 'age']);
    expect(form.field('age').text()).toBe('3x');
    form.field('age').editText('35');
    expect(messages(form)).toContain('age: Someone else changed this to “40”');
  });

  it('are quoted as the form shows them, and a password never', () => {
    const tier = select('tier', { options: [1, 2, 3].map((each) => ({ value: each, label: `Tier ${each}` })) });
    const all = [tier, number('age'), input('pin', { props: { type: 'password' } }), input('city')];
    const { form } = make(all, { value: { ...value, tier: 1, pin: 'a' } });
    for (const [path, mine] of Object.entries({ tier: 2, age: 1, pin: 'b', city: 'X' })) form.field(path).edit(mine);
    form.rebase({ tier: 3, age: 1234.5, pin: 'secret', city: null });
    expect(messages(form).map((line) => line.replace(/.* else /, ''))).toEqual([
      'changed this to “Tier 3”',
      'changed this to “1,234.5”',
      'changed this to “••••••••”',
      'cleared this',
    ]);
  });

  it('name what is no record, and no side', () => {
    const { form } = clashing();
    expect(() => form.rebase('<html>')).toThrow('A record is an object of keys, not "<html>".');
    expect(() => form.field('name').resolve('ours')).toThrow('takes "mine" or "theirs"');
    expect(form.value().name).toBe('Mine');
  });
});

describe('rules', () => {
  const order = (more) => [
    number('qty'),
    number('price'),
    number('total', derive({ expression: 'qty * price', ...more })),
  ];

  it.each([{}, { stopOnUserOverride: true }])('derive from both sides’ values with no conflict: %j', (more) => {
    const { form, edit } = make(order(more), { value: { qty: 1, price: 2, total: 2 } });
    edit('qty', 3);
    expect([form.rebase({ qty: 1, price: 5, total: 5 }), form.changes()]).toEqual([[], { qty: 3, total: 15 }]);
  });

  it('do not derive their override away', () => {
    const { form, edit, at } = make(order({ stopOnUserOverride: true }), { value: { qty: 1, price: 2, total: 2 } });
    edit('qty', 3);
    expect(form.rebase({ qty: 1, price: 2, total: 9 })).toMatchObject([{ path: 'total', mine: 6, theirs: 9 }]);
    form.field('total').resolve('theirs');
    expect(at('total')).toBe(9);
  });

  const gated = [checkbox('on', { label: 'On' }), input('why', { label: 'Why', hidden: '!on' })];

  it('ask before their answer hides what this user entered', () => {
    const { form, edit } = make(gated, { value: { on: true, why: 'old' } });
    edit('why', 'new');
    expect(form.rebase({ on: false })).toMatchObject([{ path: 'on', mine: true, theirs: false }, { path: 'why' }]);
    expect(messages(form)[0]).toBe(
      'on: Someone else saved “No” here. Your choice decides whether a change to “Why” is kept',
    );
    form.field('on').resolve('theirs');
    expect([form.conflicts(), form.changes()]).toEqual([[], {}]);
  });

  it("ask before this user's answer hides what they entered", () => {
    const { form, edit } = make(gated, { value: { on: true, why: 'old' } });
    edit('on', false);
    expect(form.rebase({ on: true, why: 'new' })).toMatchObject([{ path: 'on' }]);
    form.field('on').resolve('theirs');
    expect(form.activeValue()).toEqual({ on: true, why: 'new' });
  });

  it('leave a choice that their change has taken off the list, with an error', () => {
    const fields = [input('a'), select('b', { optionsFrom: { expression: "[a + '1', a + '2']" } })];
    const { form, edit, kinds, at } = make(fields, { value: { a: 'x', b: null } });
    edit('b', 'x1');
    form.rebase({ a: 'y', b: null });
    expect([at('b'), kinds('b')]).toEqual(['x1', ['option']]);
  });
});

describe('rows', () => {
  const row = [input('name'), input('mail')];
  const fields = [array('rows', row, { rowKey: 'id' })];
  const [a, b, c] = ['A', 'B', 'C'].map((name, index) => ({ id: index + 1, name, mail: `${name}@x` }));
  const open = (rows = [a, b], config = fields) => make(config, { value: { rows } });
  const names = (form) =>
    form
      .value()
      .rows.map(({ name }) => name)
      .join();

  it('go by their keys, and stay the same rows', () => {
    const { form, edit } = open();
    const second = form.field('rows.1');
    edit('rows.1.name', 'Bea');
    form.field('rows').add({ name: 'Mine' });
    expect(form.rebase({ rows: [c, { ...b, mail: 'new' }] })).toEqual([]);
    expect([names(form), form.field('rows.1') === second]).toEqual(['C,Bea,Mine', true]);
    expect(form.changes().rows).toEqual({
      added: [{ name: 'Mine', mail: '' }],
      updated: [{ id: 2, name: 'Bea' }],
      removed: [],
    });
  });

  it.each([
    ['mine', 'Ann,B', { rows: { added: [{ name: 'Ann', mail: 'A@x' }], updated: [], removed: [], order: [null, 2] } }],
    ['theirs', 'B', {}],
  ])('that they removed and this user edited: %s', (side, left, changes) => {
    const { form, edit } = open();
    edit('rows.0.name', 'Ann');
    expect(form.rebase({ rows: [b] })).toEqual([
      { path: 'rows.0', base: a, mine: { ...a, name: 'Ann' }, theirs: undefined },
    ]);
    edit('rows.0.name', 'Ann');
    expect(messages(form)).toEqual(['rows.0: Someone else removed this row']);
    form.field('rows.0').resolve(side);
    expect([names(form), form.changes(), form.valid()]).toEqual([left, changes, true]);
  });

  it.each([
    ['mine', 'B'],
    ['theirs', 'Ann,B'],
  ])('that this user removed and they edited: %s', (side, left) => {
    const { form } = open();
    form.field('rows').remove(0);
    const theirs = { ...a, name: 'Ann' };
    expect(form.rebase({ rows: [theirs, b] })).toEqual([{ path: 'rows', base: a, mine: undefined, theirs }]);
    expect(messages(form)).toEqual(['rows: Someone else changed a row that you removed: Ann, A@x']);
    form.field('rows').resolve(side);
    expect([names(form), form.changed(), form.valid()]).toEqual([left, side === 'mine', true]);
  });

  it('that both put in different orders', () => {
    const { form } = open([a, b, c]);
    form.field('rows').move(0, 2);
    expect(form.rebase({ rows: [c, a, b] })).toMatchObject([{ path: 'rows' }]);
    form.field('rows').resolve('theirs');
    expect([names(form), form.changed()]).toEqual(['C,A,B', false]);
  });

  it('with no key merge where they can be told apart, and are else one conflict', () => {
    const [x, y, z] = [a, b, c].map(({ name, mail }) => ({ name, mail }));
    const { form, edit } = open([x, y], [array('rows', row)]);
    edit('rows.1.name', 'Bea');
    expect([form.rebase({ rows: [z, x, y] }), names(form)]).toEqual([[], 'C,A,Bea']);
    expect(form.rebase({ rows: [{ name: 'P', mail: 'p' }] })).toMatchObject([{ path: 'rows' }]);
    expect(names(form)).toBe('C,A,Bea');
    form.field('rows').resolve('theirs');
    expect(names(form)).toBe('P');
  });

  it('of a save whose reply was lost are known again, with what was typed since', async () => {
    const { form, edit } = open([a]);
    form.field('rows').add({ name: 'New ', mail: 'N@x' });
    await form.submit(lost);
    edit('rows.1.name', 'Newer');
    expect(form.rebase({ rows: [a, { id: 9, name: 'New', mail: 'n@x' }] })).toEqual([]);
    expect(form.changes().rows).toEqual({ added: [], updated: [{ id: 9, name: 'Newer' }], removed: [] });
  });

  it('that came during a save are no change after it', async () => {
    const { form, edit } = open();
    edit('rows.0.name', 'Ann');
    await form.submit(() => void form.rebase({ rows: [a, { ...b, name: 'Bea' }, c] }));
    expect([names(form), form.changes()]).toEqual(['Ann,Bea,C', {}]);
  });

  it('run no rule more than once, at 4,000 rows', () => {
    const rows = Array.from({ length: 4000 }, (_, id) => ({ id: id + 1, name: 'N', mail: '' }));
    const asked = vi.fn(() => false);
    const { form, edit } = open(rows, [
      array('rows', [input('name', { hidden: asked }), input('mail')], { rowKey: 'id' }),
    ]);
    edit('rows.7.name', 'Mine');
    asked.mockClear();
    expect(form.rebase({ rows: rows.slice(1).reverse() })).toEqual([]);
    expect(asked.mock.calls.length).toBeLessThanOrEqual(rows.length);
    expect(form.changes().rows.updated).toEqual([{ id: 8, name: 'Mine' }]);
  });

  it.each([[{ updated: [{ id: 1, name: 'X' }] }], [{ order: [1, 2] }], [{ order: [2] }]])(
    'are a conflict on the server where %j was made for other rows',
    async (rows) => {
      const result = await validateData({ fields }, { rows }, { base: { rows: [b, c] }, partial: true });
      expect(result.errors).toMatchObject([
        { path: 'rows', kind: 'conflict', message: 'Someone else has removed or added a row in the meantime' },
      ]);
    },
  );
});

it('drops the answer to a save of the record before', async () => {
  const { form, edit } = make([input('name'), group('g', [input('x')])], { value: { id: 1, name: 'One' } });
  edit('name', 'Uno');
  await form.submit(async () => {
    form.load({ id: 2, name: 'Two' });
    form.markSaved({ id: 1, name: 'Uno' });
    form.rebase({ id: 1, name: 'Eins' });
  });
  expect(form.value()).toMatchObject({ id: 2, name: 'Two' });
});
