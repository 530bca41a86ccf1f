import { signal } from '@angular/core';
import { ngForgeDefaults } from 'signal-forms-runtime/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, group, input, make, number, page, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('the gate', () => {
  it('W1 opens the page and section of the first error, focuses it and announces the count', async () => {
    const section = {
      key: 's',
      type: 'section',
      props: { expanded: false },
      fields: [input('b', { required: true }), input('c', { required: true })],
    };
    const { form } = make([page('one', [input('a')]), page('two', [section])]);
    expect((await form.submit()).ok).toBe(false);
    expect([form.wizard.index(), form.field('s').expanded(), form.focusRequest().field.path()]).toEqual([1, true, 'b']);
    expect(form.announcement().text).toContain('2');
    expect(form.field('s').allShownErrors()).toHaveLength(2);
  });

  it.each([
    ['a submit that succeeds', (form) => form.submit()],
    ['a reset', (form) => form.reset()],
    ['a load', (form) => form.load({ a: 'stored' })],
  ])('takes the count of errors back at %s', async (_, act) => {
    const { form, edit } = make([input('a', { required: true })]);
    await form.submit();
    expect(form.announcement().text).toBe('There is 1 error to fix');
    edit('a', 'mended');
    await act(form);
    expect(form.announcement()).toBeUndefined();
  });

  it("leaves an application's own announcement standing when a submit succeeds", async () => {
    const { form, edit } = make([input('a', { required: true })]);
    await form.submit();
    edit('a', 'mended');
    form.announce('Sending');
    await form.submit();
    expect(form.announcement().text).toBe('Sending');
  });

  it('W1 submits a group alone', async () => {
    const { form, edit } = make([input('a', { required: true }), group('g', [input('b')])]);
    edit('g.b', 'x');
    expect(await form.field('g').submit()).toEqual({ ok: true, value: { b: 'x' } });
    expect([form.field('a').touched(), form.changes()]).toEqual([false, {}]);
  });

  it('W1 validates a field that the submit itself disables', async () => {
    expect((await make([input('a', { required: true, disabled: 'formSubmitting' })]).form.submit()).ok).toBe(false);
  });

  it('W1 waits for an upload, and sends no file that breaks a rule', async () => {
    const send = answerable();
    const fields = [{ key: 'f', type: 'file', multiple: true, accept: '.txt', upload: { name: 'send' } }];
    const { form, kinds } = make(fields, { customFnConfig: { uploaders: { send: send.fn } } });
    form.field('f').addFiles([new File(['x'], 'a.txt', { type: 'text/plain' }), new File(['x'], 'b.exe')]);
    await wait();
    expect([send.calls.length, kinds('f')]).toEqual([1, ['fileType']]);
    form.field('f').uploads()[1].cancel();
    const result = form.submit();
    await send.answer(0, 'r1');
    expect(await result).toEqual({
      ok: true,
      value: { f: [{ name: 'a.txt', size: 1, type: 'text/plain', ref: 'r1' }] },
    });
  });

  it('W2 joins a second submit, and queues one after an edit', async () => {
    const save = answerable();
    const { form, edit } = make([input('a')], { action: save.fn });
    const results = [form.submit(), form.submit()];
    edit('a', 'x');
    results.push(form.submit(), form.submit());
    expect(save.calls).toHaveLength(1);
    await save.answer(0);
    await save.answer(1);
    expect((await Promise.all(results)).map(({ value }) => value.a)).toEqual(['', '', 'x', 'x']);
    expect([save.calls.length, form.submitting()]).toEqual([2, false]);
  });

  it.each(['load', 'reset', 'destroy'])('W2 cancels a waiting gate on %s', async (method) => {
    const action = vi.fn();
    const { form, edit } = make([input('a', { validators: [{ type: 'async', fn: answerable().fn }] })], { action });
    edit('a', 'x');
    const result = form.submit();
    form[method]({});
    expect([await result, action.mock.calls]).toEqual([{ ok: false, errors: [] }, []]);
  });

  it("W2 keeps a running action's result away from a form that was loaded meanwhile", async () => {
    const save = answerable();
    const { form } = make([input('a')], { action: save.fn });
    void form.submit();
    form.load({ a: 'new' });
    await save.answer(0, [{ path: 'a', kind: 'old' }]);
    expect([form.errors(), form.changes(), form.submitting()]).toEqual([[], {}, false]);
  });

  it('W3 follows a row that moved, and clears the error when its field is edited', async () => {
    const save = answerable();
    const { form, edit, kinds } = make([array('rows', [input('v')])], {
      value: { rows: [{ v: 'a' }, { v: 'b' }] },
      action: save.fn,
    });
    void form.submit();
    form.field('rows').move(0, 1);
    await save.answer(0, [{ path: 'rows.0.v', kind: 'taken' }]);
    expect([kinds('rows.0.v'), kinds('rows.1.v'), form.focusRequest().field.path()]).toEqual([
      [],
      ['taken'],
      'rows.1.v',
    ]);
    edit('rows.1.v', 'c');
    expect(form.valid()).toBe(true);
  });

  it('W3 gives submitFailed when the action throws, keeps everything and disables no button', async () => {
    const { form, edit, kinds } = make([input('a'), { key: 'go', type: 'submit' }], { options: ngForgeDefaults });
    edit('a', 'x');
    await form.submit(() => Promise.reject(new Error('down')));
    expect([kinds(''), form.changes(), form.field('go').disabled()]).toEqual([['submitFailed'], { a: 'x' }, false]);
  });

  it('W3 takes a failed Response for a failure', async () => {
    const { errors } = await make([]).form.submit(async () => new Response('', { status: 500 }));
    expect(errors).toMatchObject([{ kind: 'submitFailed' }]);
  });

  it("W4 waits for a later page's condition, and a double press moves one page", async () => {
    const skip = answerable();
    const { form } = make([
      page('one', []),
      page('two', [], { hidden: { type: 'async', asyncFn: skip.fn } }),
      page('three', []),
      page('four', []),
    ]);
    const moves = [form.wizard.next(), form.wizard.next()];
    await wait();
    expect(form.wizard.index()).toBe(0);
    await skip.answer(0, true);
    expect([await Promise.all(moves), form.wizard.index()]).toEqual([[true, true], 2]);
  });

  it('W4 goes to the nearest page when the current one hides, and stays there when it returns', async () => {
    const { form, edit } = make([
      checkbox('off'),
      page('one', []),
      page('two', [], { hidden: 'off' }),
      page('three', []),
    ]);
    await form.wizard.next();
    edit('off', true);
    edit('off', false);
    expect(form.wizard.index()).toBe(2);
  });
});

describe('actions and events', () => {
  it('runs an action when its condition turns true by an edit, and not by a load', () => {
    const wipe = ({ form }) => form.patch({ b: '' });
    const { form, edit, at } = make(
      [checkbox('a'), input('b', { logic: [{ type: 'action', condition: 'a', action: 'wipe' }] })],
      { customFnConfig: { actions: { wipe } } },
    );
    form.load({ a: true, b: 'x' });
    edit('a', false);
    expect(at('b')).toBe('x');
    edit('a', true);
    expect(at('b')).toBe('');
  });

  it('stops actions that set each other off for ever', () => {
    const { edit, reported } = make([number('n', { on: { change: ({ field, value }) => field.edit(value + 1) } })]);
    edit('n', 0);
    expect(reported.join()).toContain('set each other off');
  });

  it('passes the gate before a button with validate, and is busy while its action runs', async () => {
    const action = answerable();
    const { form, edit } = make([
      input('a', { required: true }),
      { key: 'go', type: 'button', validate: true, action: action.fn },
    ]);
    await form.field('go').press();
    edit('a', 'x');
    void form.field('go').press();
    await wait();
    expect([action.calls.length, form.field('go').busy()]).toEqual([1, true]);
    await action.answer(0);
    expect(form.field('go').busy()).toBe(false);
  });

  it('tells listeners what happened, with its path', async () => {
    const { form, edit } = make([checkbox('a')]);
    const events = [];
    form.on('*', ({ type, path }) => events.push(`${type} ${path}`));
    edit('a', true);
    form.field('a').blur();
    await form.submit();
    form.reset();
    expect(events).toEqual(['change a', 'toggle a', 'blur a', 'validate ', 'submit ', 'reset ']);
  });
});

describe('explain', () => {
  it('gives each rule, its place and what it read', () => {
    const fields = [
      input('land', { value: 'DE' }),
      group('g', [number('n', { derivation: 'land.length', min: 3 })], { disabled: "land === 'US'" }),
      input('state', { hidden: "land !== 'US'" }),
    ];
    const { form } = make(fields);
    expect(form.explain('state').hidden).toEqual({
      state: true,
      reasons: [
        { place: 'fields[2].hidden', path: 'state', rule: "land !== 'US'", result: true, reads: { land: 'DE' } },
      ],
    });
    expect(form.explain('g.n')).toMatchObject({
      disabled: { state: false, reasons: [{ place: 'fields[1].disabled', path: 'g' }] },
      invalid: { state: true, reasons: [{ place: 'fields[1].fields[0].min', reads: { 'g.n': 2 } }] },
      value: { current: 2, origin: 'derivation', reasons: [{ rule: 'land.length' }] },
    });
    expect(form.explain('state').sentences[0]).toBe(
      `It is hidden: land !== 'US' at fields[2].hidden, where land is "DE".`,
    );
  });
});

describe('a changing config', () => {
  it('C1 keeps fields, rows, overrides and the page, also when a field moves to another layout', async () => {
    const price = number('price', derive({ expression: '1', stopOnUserOverride: true }));
    const config = signal({
      fields: [page('one', [input('a'), input('kind')]), page('two', [array('rows', [price])])],
    });
    const { form, edit } = make(config, { value: { id: 1, extra: 'e', rows: [{}, {}] } });
    const [a, row] = [form.field('a'), form.field('rows.1')];
    edit('a', 'x');
    edit('kind', 'text');
    edit('rows.1.price', 9);
    await form.wizard.next();
    config.set({
      fields: [
        page('zero', [input('extra'), number('kind')]),
        page('one', []),
        page('two', [{ type: 'row', fields: [input('a')] }, array('rows', [price, input('note')])]),
      ],
    });
    expect(form.value()).toEqual({
      id: 1,
      extra: 'e',
      kind: null,
      a: 'x',
      rows: [
        { price: 1, note: '' },
        { price: 9, note: '' },
      ],
    });
    expect([form.field('a') === a, form.field('rows.1') === row, a.dirty(), form.wizard.index()]).toEqual([
      true,
      true,
      true,
      2,
    ]);
  });

  it('C2 reports a bad config, and keeps the old one running', () => {
    const config = signal({ fields: [input('a')] });
    const { form, edit, reported } = make(config);
    config.set({ fields: [{ key: 'a', type: 'inptu' }] });
    edit('a', 'x');
    expect([form.value(), form.diagnostics()[0].code, reported.length]).toEqual([{ a: 'x' }, 'unknown-type', 1]);
  });
});

it('knows a button by what it is for, and not by its key', () => {
  const buttons = [
    { key: 'linesadd', type: 'button' },
    { key: 'a', type: 'submit' },
    { key: 'b', type: 'pop-array-item', arrayKey: 'lines' },
  ];
  const { form } = make([{ key: 'lines', type: 'array', template: input('x') }, ...buttons]);
  expect(form.root.children().map(({ purpose, implied }) => [purpose, implied])).toEqual([
    [undefined, false],
    ['add', true],
    ['action', false],
    ['submit', false],
    ['remove', false],
  ]);
});
