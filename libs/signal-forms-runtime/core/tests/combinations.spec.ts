import { signal } from '@angular/core';
import { ngForgeDefaults } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, group, input, make, number, page, select, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('dependsOn that names a container', () => {
  it.each(['$group', 'box'])('lets derivations in the group follow one another, with %s', (name) => {
    const follows = (key, expression) => number(key, derive({ expression, dependsOn: [name] }));
    const { edit, at, reported } = make([group('box', [number('a'), follows('b', 'a * 2'), follows('c', 'b + 1')])]);
    edit('box.a', 2);
    expect(at('box')).toEqual({ a: 2, b: 4, c: 5 });
    expect(reported).toEqual([]);
  });

  it('lets every row depend on its own array', () => {
    const row = [number('a'), number('b', derive({ expression: 'a * 2', dependsOn: ['rows'] }))];
    const { form, edit } = make([
      array('rows', row, { value: [{ a: 1 }, { a: 2 }] }),
      number('total', { derivation: 'sum(rows.map((row) => row.b))' }),
    ]);
    edit('rows.0.a', 3);
    expect(form.value().total).toBe(10);
  });

  it('keeps an edit until something else is written in the group', () => {
    const b = number('b', derive({ expression: 'a * 2', dependsOn: ['$group'] }));
    const { edit, at } = make([group('box', [number('a', { value: 1 }), input('note'), b])]);
    edit('box.b', 9);
    expect(at('box.b')).toBe(9);
    edit('box.note', 'x');
    expect(at('box.b')).toBe(2);
  });

  it('asks once for each async derivation, whose answers set off nothing', async () => {
    const asyncFn = vi.fn(async ({ groupValue }) => `of ${groupValue.zip}`);
    const lookedUp = (key) => input(key, derive({ asyncFn, dependsOn: ['address'] }));
    const { edit, at } = make([group('address', [input('zip'), lookedUp('city'), lookedUp('state')])]);
    await wait(1000);
    asyncFn.mockClear();
    edit('address.zip', '1');
    await wait(5000);
    expect(at('address')).toEqual({ zip: '1', city: 'of 1', state: 'of 1' });
    expect(asyncFn).toHaveBeenCalledTimes(2);
  });
});

describe('a formatter', () => {
  const shout = input('word', { derivation: "word + '!'" });

  it('is not applied again by a new config, a snapshot, or a reset to what was submitted', async () => {
    const config = signal({ fields: [shout] });
    const { form, edit } = make(config);
    edit('word', 'a');
    config.set({ fields: [shout, input('other')] });
    expect(form.value().word).toBe('a!');
    expect(make([shout], { snapshot: form.snapshot() }).at('word')).toBe('a!');
    await form.submit();
    edit('word', 'b');
    expect(form.value().word).toBe('b!');
    form.reset();
    expect([form.value().word, form.changes()]).toEqual(['a!', {}]);
  });

  it('is not applied again to a duplicate', () => {
    const { form, at } = make([array('rows', [shout], { value: [{ word: 'a' }] })]);
    form.field('rows').duplicate(0);
    expect(at('rows')).toEqual([{ word: 'a!' }, { word: 'a!' }]);
  });
});

describe('a new config', () => {
  it('still clears a choice whose options were on their way', async () => {
    const cities = async ({ params }) => (params.country === 'DE' ? ['Bonn'] : ['Lyon']);
    const fields = [
      input('country'),
      select('city', { optionsFrom: { name: 'cities', params: { country: 'country' } } }),
    ];
    const config = signal({ fields });
    const { form, edit } = make(config, {
      value: { country: 'DE', city: 'Bonn' },
      customFnConfig: { optionSources: { cities } },
    });
    await wait(1000);
    edit('country', 'FR');
    config.set({ fields: [...fields, input('other')] });
    expect(form.value().city).toBe('Bonn');
    await wait(1000);
    expect(form.value().city).toBe(null);
  });

  it('sends a file again that was on its way', async () => {
    const { fn, answer } = answerable();
    const fields = [{ key: 'scan', type: 'file', upload: { name: 'send' } }];
    const config = signal({ fields });
    const { form } = make(config, { customFnConfig: { uploaders: { send: fn } } });
    form.field('scan').addFiles([new File(['abc'], 'a.txt')]);
    await wait();
    config.set({ fields: [...fields, input('other')] });
    expect(form.pending()).toBe(true);
    await wait();
    await answer(-1, 'r1');
    expect(form.value().scan).toMatchObject([{ name: 'a.txt', ref: 'r1' }]);
  });

  it('brings a removed field back with its loaded value, if the form was reset meanwhile', () => {
    const fields = [input('name'), array('rows', [input('tag')])];
    const value = { name: 'loaded', rows: [{ tag: 'a' }, { tag: 'b' }] };
    const config = signal({ fields });
    const { form, edit } = make(config, { value });
    edit('name', 'typed');
    form.field('rows').remove(0);
    config.set({ fields: [] });
    form.reset();
    config.set({ fields });
    expect([form.value(), form.changes(), form.dirty()]).toEqual([value, {}, false]);
  });
});

describe('a hidden condition that answers late', () => {
  const hiddenBy = (asyncFn, pendingValue) => ({ hidden: { type: 'async', asyncFn, pendingValue } });

  it('makes no change of a loaded field that it hides', async () => {
    const { fn, answer } = answerable();
    const { form } = make([input('note', hiddenBy(fn, false))], { value: { note: 'stored' } });
    await wait();
    await answer(0, true);
    expect([form.activeValue(), form.changes()]).toEqual([{}, {}]);
  });

  it('does not cost the wizard its first page', async () => {
    const { fn, answer } = answerable();
    const { form } = make([page('one', [input('a')], hiddenBy(fn, true)), page('two', [input('b')])]);
    await wait();
    await answer(0, false);
    expect(form.wizard.index()).toBe(0);
  });
});

describe('a derived setting', () => {
  it('replaces the limit in the config', () => {
    const minDate = derive({ targetProperty: 'minDate', expression: 'start', condition: '!isEmpty(start)' });
    const { edit, kinds } = make([
      { key: 'start', type: 'datepicker' },
      { key: 'end', type: 'datepicker', value: '2026-03-01', minDate: '2026-03-05', ...minDate },
    ]);
    expect(kinds('end')).toEqual(['minDate']);
    edit('start', '2026-01-01');
    expect(kinds('end')).toEqual([]);
    edit('start', '2026-04-01');
    expect(kinds('end')).toEqual(['minDate']);
  });

  it.each(['hidden', 'disabled', 'readonly', 'required'])('sets the state %s', (state) => {
    const { form, edit } = make([checkbox('on'), input('name', derive({ targetProperty: state, expression: 'on' }))]);
    expect(form.field('name')[state]()).toBe(false);
    edit('on', true);
    expect(form.field('name')[state]()).toBe(true);
  });
});

it("waits at Next for the form's async schema, which may mark the page", async () => {
  const { fn, answer } = answerable();
  const schema = { '~standard': { version: 1, vendor: 'test', validate: fn } };
  const { form, kinds } = make({ schema, fields: [page('one', [input('a')]), page('two', [input('b')])] });
  const moved = form.wizard.next();
  await wait();
  await answer(-1, { issues: [{ message: 'No.', path: ['a'] }] });
  expect([await moved, kinds('a')]).toEqual([false, ['schema']]);
});

it.each([
  { disabled: 'fieldState.valid' },
  { readonly: 'fieldState.invalid' },
  { hidden: ({ fieldState }) => fieldState.pending },
  { validators: [{ type: 'minLength', value: 3, when: 'formFieldState.name.valid' }] },
])('reports a rule that reads the verdict it has a say in, and lives on: %o', (rule) => {
  const { form, edit, reported } = make([input('name', { required: true, ...rule })], { options: ngForgeDefaults });
  form.field('name').disabled();
  expect(form.valid()).toBe(false);
  edit('name', 'x');
  expect(form.valid()).toBe(true);
  expect(reported).toEqual([expect.stringContaining('"name" is valid or pending')]);
});

describe("a rule that reads another field's verdict", () => {
  const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
  const name = input('name', { required: true });

  it.each([
    [{ hidden: 'formFieldState.name.invalid', value: 'x' }],
    [{ disabled: 'formFieldState.name.invalid', value: 'x', excludeValueIfDisabled: true }],
    [derive({ expression: 'name', condition: 'formFieldState.name.valid' })],
  ])('works beside a schema of the form: %o', (rule) => {
    const { form, edit, reported } = make({ schema, fields: [name, input('next', rule)] });
    expect([form.valid(), form.activeValue().next ?? '']).toEqual([false, '']);
    edit('name', 'x');
    expect([form.valid(), form.activeValue().next, reported]).toEqual([true, 'x', []]);
  });

  it('may be a validator of the form', () => {
    const fn = ({ formFieldState }) => (formFieldState.name.valid ? null : { kind: 'incomplete' });
    const { form, edit } = make({ validators: [{ type: 'custom', fn }], fields: [name] });
    expect(form.errors().map(({ kind }) => kind)).toEqual(['incomplete', 'required']);
    edit('name', 'x');
    expect(form.errors()).toEqual([]);
  });

  it('is a config error if the other does the same', () => {
    const fields = [
      input('a', { disabled: 'formFieldState.b.invalid' }),
      input('b', { hidden: 'formFieldState.a.valid' }),
    ];
    expect(() => make(fields)).toThrow('each depend on the state of the next');
  });
});

it("derives a setting from the field's own verdict", () => {
  const label = derive({ targetProperty: 'label', expression: "fieldState.invalid ? 'Missing' : 'Fine'" });
  const { form, edit } = make([input('name', { required: true, ...label })]);
  expect([form.valid(), form.field('name').label()]).toEqual([false, 'Missing']);
  edit('name', 'x');
  expect([form.valid(), form.field('name').label()]).toEqual([true, 'Fine']);
});

it("does not pass a group's required down to a field with required logic of its own", () => {
  const optional = input('b', { logic: [{ type: 'required', condition: false }] });
  const { form } = make([group('box', [input('a'), optional], { required: true })]);
  expect(form.errors().map(({ path }) => path)).toEqual(['box.a']);
});

describe('rows with no rowKey, on the server', () => {
  const row = [input('answer'), input('question', { readonly: true })];
  const base = {
    rows: [
      { id: 1, question: 'Who?', answer: '' },
      { id: 2, question: 'Why?', answer: '' },
    ],
  };

  it('keep their locked cells and unclaimed keys through an edit and a move', async () => {
    const rows = [{ ...base.rows[1], answer: 'So.' }, base.rows[0]];
    expect(await validateData({ fields: [array('rows', row)] }, { rows }, { base })).toEqual({
      ok: true,
      value: { rows },
    });
  });

  it("keep the locked cells of the config's starting rows", async () => {
    const rows = [{ question: 'Who?', answer: 'Me.' }];
    const config = { fields: [array('rows', row, { value: [{ question: 'Who?' }] })] };
    expect(await validateData(config, { rows })).toEqual({ ok: true, value: { rows } });
  });

  it('are refused if their locked cells were changed, mixed or repeated', async () => {
    const [first, second] = base.rows;
    for (const odd of [{ ...first, question: 'Why?' }, { ...first, id: 9 }, first]) {
      const result = await validateData(
        { fields: [array('rows', row)] },
        { rows: [odd, first] },
        { base, onError() {} },
      );
      expect(result).toMatchObject({ ok: false, errors: [{ path: 'rows', kind: 'unmatchedRows' }] });
    }
    const rows = [first, second, { ...first, question: 'Mine?' }];
    expect(await validateData({ fields: [array('rows', row)] }, { rows }, { base })).toEqual({
      ok: true,
      value: { rows: [first, second, { question: '', answer: '' }] },
    });
  });
});
