import { validateData } from 'signal-forms-runtime/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { sent, stored, verdict } from '../../core/tests/laws/saving';
import { array, checkbox, derive, group, input, make, number, select } from '../../core/tests/rig';

afterEach(() => void vi.unstubAllEnvs());

describe('N4 the server agrees', () => {
  it.each(['Asia/Tokyo', 'America/Sao_Paulo'])('on a day that is handed out as a Date, in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const config = { fields: [{ key: 'due', type: 'datepicker' }], options: { dateValues: 'date' } };
    const { form } = make(config);
    form.field('due').editText('2026-07-01');
    const { due } = await sent(form);
    expect([due.toJSON().slice(0, 10), Date.parse(due.toJSON())]).toEqual(['2026-07-01', due.getTime()]);
    expect(await verdict(config, { due })).toEqual({ due });
  });

  it.each([
    [{ emptyValues: 'omit' }, input('a', { value: 'x' }), ''],
    [{}, number('a', { value: 3, whenEmpty: 'omit' }), null],
    [{}, { key: 'a', type: 'chips', value: ['x'], whenEmpty: 'omit' }, []],
    [{}, array('a', input('item'), { value: ['x'], whenEmpty: 'null' }), []],
  ])('that a cleared default stays cleared, under %j', async (options, field, empty) => {
    const config = { options, fields: [input('name'), field] };
    const { form, edit } = make(config, { value: { name: 'x' } });
    edit('a', empty);
    expect(await stored(form, config, { name: 'x' })).toEqual({ name: 'x', a: empty });
  });

  it('on an option that is an object with empty values in it', async () => {
    const value = { code: '', above: null };
    const config = { options: { emptyValues: 'omit' }, fields: [select('a', { options: [{ value }] })] };
    const { form, edit } = make(config);
    edit('a', value);
    expect(await stored(form, config)).toEqual({ a: value });
  });

  it('on a choice that only a search finds', async () => {
    const optionsFrom = { fn: async () => ['first'], search: {}, resolve: { fn: async () => ['rare'] } };
    const fields = [{ key: 'a', type: 'autocomplete', optionsFrom }];
    expect([await verdict(fields, { a: 'rare' }), await verdict(fields, { a: 'no' })]).toEqual([
      { a: 'rare' },
      ['a option'],
    ]);
  });

  it('on a key that two cases share as a group and as a keyed array', async () => {
    const cases = { one: [group('to', [input('name')])], many: [array('to', [input('name')], { rowKey: 'id' })] };
    const fields = [select('kind', { options: ['one', 'many'] }), { type: 'variant', by: 'kind', cases }];
    const base = { kind: 'many', to: [{ id: 1, name: 'a' }] };
    const { form, edit } = make(fields, { value: base });
    edit('to.0.name', 'b');
    const next = await stored(form, fields, base);
    expect(next).toEqual({ kind: 'many', to: [{ id: 1, name: 'b' }] });
    edit('kind', 'one');
    edit('to.name', 'c');
    expect(await stored(form, fields, next)).toEqual({ kind: 'one', to: { name: 'c' } });
  });

  it('that a locked field is derived again, though its override comes back when it is opened', async () => {
    const fields = [checkbox('own'), number('fee', { readonly: '!own', ...derive({ value: 5 }) })];
    const { form, edit, at } = make(fields);
    edit('own', true);
    edit('fee', 3);
    edit('own', false);
    expect([at('fee'), await stored(form, fields)]).toEqual([5, { own: false, fee: 5 }]);
    edit('own', true);
    expect(at('fee')).toBe(3);
  });

  it('that a retired choice is refused once a save has taken it out of the record', async () => {
    const fields = [checkbox('on'), select('plan', { options: ['new'], hidden: '!on' })];
    const { form, edit } = make(fields, { value: { on: true, plan: 'old' } });
    edit('on', false);
    await form.submit(() => undefined);
    edit('on', true);
    expect(await sent(form)).toEqual(['plan option']);
  });

  const upload = { name: 'up' };
  const file = { name: 'a.txt', size: 3, type: 'text/plain' };
  it.each([
    [{ type: 'file', upload }, [1, 2].map((ref) => ({ ...file, ref })), ['a maxItems']],
    [{ type: 'file', upload }, [file], ['a type']],
    [{ type: 'slider', min: 1, max: 9, step: 2 }, 4, ['a step']],
    [{ type: 'number', props: { decimals: 2 } }, 0.125, ['a step']],
    [{ type: 'input', mask: { pattern: '00/00', store: 'raw' } }, '12/26', { a: '1226' }],
    [{ type: 'input', mask: '00/00' }, ' 1226', { a: '12/26' }],
    [array('a', [{ key: 'id', type: 'hidden' }], { rowKey: 'id' }), [{ id: 4 }, { id: 4 }], ['a unique']],
  ])('on what a control can give: %j', async (field, a, expected) => {
    const config = { fields: [{ key: 'a', ...field }], customFnConfig: { uploaders: { up: async () => 1 } } };
    expect(await verdict(config, { a })).toEqual(expected);
  });
});

describe("N4 the server's requests", () => {
  const site = { baseUrl: 'http://app.test', allowedOrigins: ['http://app.test'], onError: () => undefined };

  it('give onError the status and the body', async () => {
    const onError = ({ status, body }) => ({ kind: `${status} ${body.by}` });
    const fn = { request: () => '/free', onSuccess: () => null, onError };
    const fetch = async () => Response.json({ by: 'bo' }, { status: 423 });
    const fields = [input('a', { validators: [{ type: 'http', fn }] })];
    expect(await verdict(fields, { a: 'x' }, { ...site, fetch })).toEqual(['a 423 bo']);
  });

  it.each([
    ['POST', 301, ['GET']],
    ['PUT', 302, ['PUT']],
    ['PUT', 303, ['GET']],
    ['POST', 308, ['POST']],
    ['GET', 304, []],
  ])('follow a redirect as a browser does: %s with %i', async (method, status, expected) => {
    const followed = [];
    const fetch = async (url, init) =>
      String(url).endsWith('/old')
        ? new Response(null, { status, headers: { location: '/new' } })
        : (followed.push(init.method), Response.json(true));
    const responseMapping = { validWhen: 'response', errorKind: 'no' };
    const fields = [input('a', { validators: [{ type: 'http', http: { url: '/old', method }, responseMapping }] })];
    await verdict(fields, { a: 'x' }, { ...site, fetch });
    expect(followed).toEqual(expected);
  });
});

describe("N4 Zod's async refinements", () => {
  const failing = () => {
    const refine = vi.fn(() => Promise.reject(new Error('down')));
    return { refine, config: { fields: [input('a')], schema: z.object({ a: z.string().refine(refine) }) } };
  };

  it('run once on the server, and a rejection is an error of the verdict', async () => {
    const { refine, config } = failing();
    expect((await validateData(config, { a: 'x' }, { onError: () => undefined })).ok).toBe(false);
    expect(refine).toHaveBeenCalledTimes(1);
  });

  it('run once in a form', async () => {
    const { refine, config } = failing();
    const { form } = make(config);
    await form.settled();
    expect([form.valid(), refine.mock.calls.length]).toEqual([false, 1]);
  });
});

describe('N4 the server counts before it builds', () => {
  const rows = (length) => Array.from({ length }, () => ({}));

  it('makes no row of a list that is far past its own limit', async () => {
    const fn = vi.fn(() => null);
    const template = [input('a', { validators: [{ type: 'custom', fn }] })];
    const fields = [array('list', template, { validators: [['maxItems', 5]] })];
    expect([await verdict(fields, { list: rows(40_000) }), fn.mock.calls.length]).toEqual([['list maxItems'], 0]);
  });

  it('makes no row of a payload whose fields would not fit', async () => {
    const fn = vi.fn(() => 1);
    const template = Array.from({ length: 30 }, (_, index) => number(`n${index}`, derive({ fn })));
    expect([await verdict([array('list', template)], { list: rows(40_000) }), fn.mock.calls.length]).toEqual([
      [' limit'],
      0,
    ]);
  });

  it('reports 1,000 errors, and then one limit', async () => {
    const errors = await verdict([array('list', [input('a', { required: true })])], { list: rows(1500) });
    expect([errors.length, ...errors.slice(-2)]).toEqual([1001, 'list.999.a required', ' limit']);
  });
});
