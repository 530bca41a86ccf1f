import { signal } from '@angular/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, group, input, make, number, page, select, wait } from '../rig';
import { sent, verdict } from './saving';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const restored = (config, form) => make(config, { snapshot: JSON.parse(JSON.stringify(form.snapshot())) });
const below = (parent) => ({ optionsFrom: { expression: `${parent} ? [${parent} + '1', ${parent} + '2'] : []` } });

describe('N2 an answer counts as of the write that asked for it', () => {
  function order() {
    const catalog = answerable();
    const part = select('part', { optionsFrom: { fn: catalog.fn, value: 'id', debounceMs: 0 } });
    const cost = number('cost', derive({ expression: 'selected(part).cost', onLoad: 'keep' }));
    const answer = async () => {
      await wait();
      for (const index of catalog.calls.keys())
        await catalog.answer(
          index,
          [4, 5].map((id) => ({ id, cost: id * 10 })),
        );
    };
    return { answer, ...make([array('rows', [part, cost])], { value: { rows: [{ part: 4, cost: 9 }] } }) };
  }

  it("leaves what was typed before a load's look-up answered, until the user picks another", async () => {
    const { answer, edit, at } = order();
    edit('rows.0.cost', 0.5);
    await answer();
    expect(at('rows.0.cost')).toBe(0.5);
    edit('rows.0.part', 5);
    expect(at('rows.0.cost')).toBe(50);
  });

  it.each([{}, null, undefined])('tells the server of a field that was cleared before its answer, in %j', async (g) => {
    const asyncFn = () => new Promise((resolve) => setTimeout(resolve, 40, 1));
    const derived = number('d', derive({ asyncFn, dependsOn: ['n'], stopOnUserOverride: true }));
    const fields = [number('n'), group('g', [derived], { whenEmpty: 'null' })];
    const base = { n: 1, g };
    const { form, edit } = make(fields, { value: base });
    edit('g.d', null);
    await wait(1000);
    const judged = verdict(fields, form.changes(), { base, partial: true });
    await wait(1000);
    expect((await judged).g?.d ?? null).toBe(null);
  });

  it('restores after a reset what it would after a load', () => {
    const fields = [checkbox('same'), number('copy', derive({ value: 1, condition: 'same', restore: true }))];
    const { form, edit, at } = make(fields, { value: { same: true } });
    form.reset();
    edit('same', false);
    expect(at('copy')).toBe(null);
  });

  it("leaves a duplicate's kept value", async () => {
    const { answer, form, at } = order();
    form.field('rows').duplicate(0);
    await answer();
    expect([at('rows.0.cost'), at('rows.1.cost')]).toEqual([9, 9]);
  });

  it('finishes a cascade whose lists a new locale loads again', async () => {
    const fn = ({ params }) => new Promise((resolve) => setTimeout(resolve, 40, [`${params.above}1`]));
    const list = (above) => ({ optionsFrom: { fn, params: { above, locale: 'locale' }, debounceMs: 0 } });
    const locale = signal('en');
    const fields = [select('a', { options: ['x', 'y'] }), select('b', list('a')), select('c', list('b'))];
    const { form, edit } = make(fields, { locale, value: { a: 'x', b: 'x1', c: 'x11' } });
    await wait(100);
    edit('a', 'y');
    await wait(10);
    locale.set('fr');
    await wait(500);
    expect(form.value()).toEqual({ a: 'y', b: null, c: null });
  });

  it('picks the first option for a second load before a submit goes, and as a change after an edit', async () => {
    const fn = ({ params }) => new Promise((resolve) => setTimeout(resolve, 40, [`${params.a}1`]));
    const optionsFrom = { fn, params: { a: 'a' }, autoSelectFirst: true };
    const build = () => ({ fields: [select('a', { options: ['x', 'y'] }), select('b', { optionsFrom })] });
    const config = signal(build());
    const { form, edit } = make(config, { value: { a: 'x' } });
    await wait(100);
    form.load({ a: 'x' });
    expect(await sent(form)).toEqual({ a: 'x', b: 'x1' });
    form.load({});
    edit('a', 'y');
    config.set(build());
    await wait(500);
    expect(form.changes()).toEqual({ a: 'y', b: 'y1' });
  });

  it('refuses a choice that was made from the list as it was before a held edit, after a restore too', async () => {
    const config = {
      options: { updateOn: 'submit' },
      fields: [select('a', { options: ['x', 'y'] }), select('b', below('a'))],
    };
    const { form, edit } = make(config, { value: { a: 'x' } });
    edit('a', 'y');
    edit('b', 'x2');
    for (const each of [restored(config, form).form, form])
      expect([await sent(each), each.value().b]).toEqual([['b option'], 'x2']);
  });
});

describe('N2 moving a form changes nothing', () => {
  const build = (fee = 2) => ({
    fields: [
      select('a', { options: ['x'], value: 'x' }),
      select('b', { optionsFrom: { ...below('a').optionsFrom, autoSelectFirst: true } }),
      number('fee', { value: fee }),
      number('total', { derivation: 'fee * 2' }),
      number('count'),
    ],
  });
  const stateOf = (form) => [form.value(), form.changes(), form.field('count').text(), form.errors().length];

  it('keeps a cleared choice, an override and unreadable text', async () => {
    const config = signal(build());
    const { form, edit } = make(config);
    edit('b', null);
    edit('total', 7);
    form.field('count').editText('a dozen');
    const before = stateOf(form);
    expect(before).toEqual([{ a: 'x', b: null, fee: 2, total: 7, count: null }, { b: null, total: 7 }, 'a dozen', 1]);
    expect(stateOf(restored(build(), form).form)).toEqual(before);
    config.set(build());
    await wait();
    expect(stateOf(form)).toEqual(before);
  });

  it('lets only a field that holds its default follow a new one', () => {
    const config = signal(build());
    const [untouched, edited] = [make(config), make(config)];
    edited.edit('fee', 3);
    edited.edit('fee', 2);
    config.set(build(40));
    expect([untouched.form.value().fee, edited.form.value().fee]).toEqual([40, 2]);
  });

  it('tries unreadable text again in a new locale', async () => {
    const locale = signal('en');
    const { form, at } = make([{ key: 'n', type: 'datepicker' }], { locale });
    form.field('n').editText('9. Dezember 2026');
    expect(at('n')).toBeNull();
    locale.set('de');
    await wait();
    expect(at('n')).toBe('2026-12-09');
  });

  it('remembers that a save has left a hidden value out', async () => {
    const fields = [checkbox('on', { value: true }), input('why', { hidden: '!on' })];
    const { form, edit } = make(fields);
    edit('why', 'because');
    edit('on', false);
    await form.submit(() => undefined);
    const again = restored(fields, form);
    again.edit('on', true);
    expect(again.form.changes()).toEqual({ on: true, why: 'because' });
  });
});

describe('N2 a save', () => {
  it("that fails after markSaved keeps the user's edits as changes", async () => {
    const { form, edit } = make([input('a'), input('b')], { value: { a: 'old', b: 'old' } });
    edit('a', 'mine');
    await form.submit(() => (form.markSaved({ a: 'old', b: 'theirs' }), Promise.reject(new Error('conflict'))));
    expect([form.value(), form.changes()]).toEqual([{ a: 'mine', b: 'theirs' }, { a: 'mine' }]);
  });

  it('puts no value into the case that the user has picked meanwhile', async () => {
    const cases = { n: [number('size')], s: [select('size', { options: ['L'] })] };
    const fields = [select('by', { options: ['n', 's'] }), { type: 'variant', by: 'by', cases }];
    const { form, edit } = make(fields, { value: { by: 'n', size: 44 } });
    await form.submit((value) => (edit('by', 's'), form.markSaved(value)));
    expect(form.activeValue()).toEqual({ by: 's', size: null });
  });

  it('keeps the entries of a map that were edited meanwhile', async () => {
    const env = array('env', [input('k'), input('v')], { asRecord: { key: 'k', value: 'v' } });
    const { form, edit, at } = make([env], { value: { env: { a: '1', b: '2' } } });
    await form.submit((value) => (edit('env.0.k', 'c'), edit('env.1.v', '3'), form.markSaved(value)));
    expect(at('env')).toEqual({ c: '1', b: '3' });
  });

  it('of an override is what reset() goes back to', async () => {
    const { form, edit, at } = make([number('n', { value: 1 }), number('m', { derivation: 'n * 2' })]);
    edit('m', 9);
    await form.submit((value) => form.markSaved(value));
    form.reset();
    expect(at('m')).toBe(9);
  });

  it('leaves the text of the box that has the focus until it is left', async () => {
    const { form } = make([input('a')]);
    const box = form.field('a');
    box.emit('focus');
    box.editText('two ');
    await form.submit(() => form.markSaved({ a: 'two' }));
    expect(box.text()).toBe('two ');
    box.blur();
    expect([box.text(), form.changes()]).toEqual(['two', {}]);
  });
});

describe('N2 a draft is unsaved work', () => {
  function browser() {
    const items = new Map();
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    };
    const fields = [page('one', [input('a'), input('b')]), page('two', [array('rows', input('row'))])];
    return { items, tab: (value) => make(fields, { value, options: { persist: { key: 'form', storage } } }) };
  }

  it('is not written for a turned page, and goes when the edit is undone or reset', async () => {
    const { items, tab } = browser();
    const { form, edit } = tab({ a: 'stored' });
    const sizes = [];
    const steps = [() => form.wizard.next(), () => edit('a', 'x'), () => edit('a', 'stored'), () => edit('b', 'y')];
    for (const step of [...steps, () => form.field('b').reset()]) {
      await step();
      await wait(400);
      sizes.push(items.size);
    }
    expect(sizes).toEqual([0, 1, 0, 1, 0]);
  });

  it("takes in another tab's values and rows before it writes", async () => {
    const { tab } = browser();
    const [left, right] = [tab(), tab()];
    left.edit('a', 'left');
    left.edit('b', 'left');
    left.form.field('rows').add('left');
    await wait(400);
    right.edit('b', 'right');
    right.form.field('rows').add('right');
    await wait(400);
    const { a, b, rows } = tab().form.value();
    expect([a, b, rows.toSorted()]).toEqual(['left', 'right', ['left', 'right']]);
  });

  it('of another record is set aside, and comes back with its record', async () => {
    const { tab } = browser();
    for (const id of [1, 2]) {
      const { form, edit, at } = tab({ id, a: `record ${id}` });
      expect(at('b')).toBe('');
      edit('b', `draft ${id}`);
      form.destroy();
    }
    expect([1, 2].map((id) => tab({ id, a: `record ${id}` }).at('b'))).toEqual(['draft 1', 'draft 2']);
  });
});
