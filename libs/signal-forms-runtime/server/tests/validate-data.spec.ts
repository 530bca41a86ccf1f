import { ConfigError } from 'signal-forms-runtime/core';
import { toStandardSchema, validateData } from 'signal-forms-runtime/server';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';

const field =
  (type) =>
  (key, more = {}) => ({ key, type, ...more });
const [input, number, checkbox, select] = ['input', 'number', 'checkbox', 'select'].map(field);

async function verdict(fields, payload, options = {}) {
  const result = await validateData(Array.isArray(fields) ? { fields } : fields, payload, options);
  return result.ok ? result.value : result.errors.map(({ path, kind }) => `${path} ${kind}`);
}

describe('what the server trusts', () => {
  it('Z2 refuses a value of the wrong type, and takes null as empty for every type', async () => {
    const fields = [
      input('t'),
      number('n'),
      checkbox('b'),
      { key: 'd', type: 'datepicker' },
      { key: 'g', type: 'group', fields: [input('x')] },
      { key: 'r', type: 'array', template: input('v') },
    ];
    expect(await verdict(fields, { t: 1, n: '1', b: 'true', d: '2026-02-31', g: [], r: {} })).toEqual(
      ['t', 'n', 'b', 'd', 'g', 'r'].map((key) => `${key} type`),
    );
    expect(await verdict(fields, { t: null, n: null, b: null, d: null, g: null, r: null })).toEqual({
      t: null,
      n: null,
      b: false,
      d: null,
      g: { x: '' },
      r: [],
    });
    expect(await verdict(fields, 'text')).toEqual([' type']);
  });

  it('Z2 refuses a choice outside its options, unless it is the stored one', async () => {
    const fields = [
      select('s', { options: ['a', { value: 'off', disabled: true }] }),
      select('m', { options: ['a'], props: { multiple: true } }),
    ];
    expect(await verdict(fields, { s: 'off', m: ['a', 'z'] })).toEqual(['s option', 'm option']);
    expect(await verdict(fields, { s: 'old', m: ['a', 'z'] }, { base: { s: 'old', m: ['z'] } })).toEqual({
      s: 'old',
      m: ['a', 'z'],
    });
  });

  it('Z2 takes an object choice from the options, not from the payload', async () => {
    const fields = [
      select('p', { compareBy: 'id', options: [{ value: { id: 1, price: 9 } }] }),
      number('due', { readonly: true, derivation: 'p.price' }),
    ];
    expect(await verdict(fields, { p: { id: 1, price: 0 } })).toEqual({ p: { id: 1, price: 9 }, due: 9 });
  });

  it('Z2 pages through a source to find a choice', async () => {
    const list = ({ offset }) => ['a', 'b', 'c', 'd', 'e'].slice(offset, offset + 2);
    const config = {
      fields: [select('s', { optionsFrom: { name: 'list', pageSize: 2 } })],
      customFnConfig: { optionSources: { list } },
    };
    expect([await verdict(config, { s: 'e' }), await verdict(config, { s: 'z' })]).toEqual([{ s: 'e' }, ['s option']]);
  });

  it('Z2 gives a missing key its default, or nothing under omit', async () => {
    const fields = [input('a', { value: 'x' })];
    expect(await verdict(fields, {}, { base: { a: 'stored' } })).toEqual({ a: 'x' });
    expect(await verdict({ fields, options: { emptyValues: 'omit' } }, {})).toEqual({});
  });

  it('Z2 drops what is hidden, and takes unclaimed keys from the record alone', async () => {
    const fields = [input('h', { hidden: true }), { key: 'rows', type: 'array', rowKey: 'id', template: [input('v')] }];
    const base = { owner: 'ann', rows: [{ id: 1, v: 'a', secret: 's' }] };
    const payload = {
      h: 'x',
      owner: 'eve',
      admin: true,
      rows: [
        { id: 99, v: 'n' },
        { id: 1, v: 'b', secret: 'x' },
        { id: 1, v: 'twin' },
      ],
    };
    expect(await verdict(fields, payload, { base })).toEqual({
      owner: 'ann',
      rows: [{ v: 'n' }, { id: 1, v: 'b', secret: 's' }, { v: 'twin' }],
    });
  });

  it('Z2 derives locked fields again, and editable ones only if they are missing', async () => {
    const twice = (key, more) => number(key, { derivation: 'n * 2', ...more });
    const fields = [
      number('n'),
      checkbox('lock'),
      twice('locked', { readonly: true }),
      twice('free'),
      twice('missing'),
      twice('maybe', { disabled: 'lock' }),
    ];
    const payload = { n: 2, locked: 0, free: 0, maybe: 0 };
    expect(await verdict(fields, { ...payload, lock: false })).toMatchObject({
      locked: 4,
      free: 0,
      missing: 4,
      maybe: 0,
    });
    expect(await verdict(fields, { ...payload, lock: true })).toMatchObject({ maybe: 4 });
  });

  it('Z2 takes what is always locked from the record, else from its default', async () => {
    const fields = [
      input('role', { readonly: true, value: 'user' }),
      { key: 'v', type: 'hidden', value: 1 },
      input('never', { readonly: "role !== ''" }),
      checkbox('done'),
      input('late', { readonly: 'done' }),
    ];
    const payload = { role: 'admin', v: 2, never: 'forged', done: true, late: 'typed before' };
    expect(await verdict(fields, payload)).toEqual({ role: 'user', v: 1, never: '', done: true, late: 'typed before' });
    expect(await verdict(fields, payload, { base: { role: 'editor' } })).toMatchObject({ role: 'editor' });
  });

  it("Z2 keeps last year's rate while its inputs are the stored ones", async () => {
    const logic = [{ type: 'derivation', asyncFn: async () => 21, dependsOn: ['land'], onLoad: 'keep' }];
    const fields = [input('land'), number('rate', { readonly: true, logic })];
    const base = { land: 'DE', rate: 16 };
    expect(await verdict(fields, { land: 'DE', rate: 0 }, { base })).toEqual(base);
    expect(await verdict(fields, { land: 'NL', rate: 16 }, { base })).toEqual({ land: 'NL', rate: 21 });
  });

  it("Z2 takes a field that the host's data locks as always locked", async () => {
    const fields = [number('discount', { disabled: "externalData.role !== 'admin'" })];
    const as = (role) => verdict(fields, { discount: 99 }, { base: { discount: 5 }, externalData: { role } });
    expect([await as('user'), await as('admin')]).toEqual([{ discount: 5 }, { discount: 99 }]);
  });

  it('Z2 lets no choice through that it cannot check, and says what the source lacks', async () => {
    const problems = [];
    const fields = [select('s', { optionsFrom: { fn: () => [], search: { minLength: 2 } } })];
    expect(await verdict(fields, { s: 7 }, { onError: ({ message }) => problems.push(message) })).toEqual([
      's unavailable',
    ]);
    expect(problems).toEqual([expect.stringContaining('Give it a resolve')]);
  });

  it('does not ask for a transient field, and runs no action', async () => {
    const ran = [];
    const fields = [
      input('a', { logic: [{ type: 'action', condition: 'a', action: () => ran.push(1) }] }),
      input('again', { transient: true, required: true }),
    ];
    expect([await verdict(fields, { a: 'x' }), ran]).toEqual([{ a: 'x' }, []]);
  });
});

describe('requests of the server', () => {
  const http = { url: '/free', queryParams: { name: 'fieldValue' } };
  const fields = [
    input('user', {
      validators: [{ type: 'http', http, responseMapping: { validWhen: 'response.free', errorKind: 'taken' } }],
    }),
  ];
  const through = (replies, more = {}) => {
    const asked = [];
    const fetch = async (url) => (asked.push(url), replies.shift());
    return {
      asked,
      options: {
        fetch,
        baseUrl: 'https://app.test',
        allowedOrigins: ['https://app.test'],
        onError: () => undefined,
        ...more,
      },
    };
  };

  it('asks an allowed origin, and follows a redirect within it', async () => {
    const { asked, options } = through([Response.redirect('https://app.test/v2'), Response.json({ free: false })]);
    expect([await verdict(fields, { user: 'ann' }, options), asked]).toEqual([
      ['user taken'],
      ['https://app.test/free?name=ann', 'https://app.test/v2'],
    ]);
  });

  it('follows no redirect to another origin', async () => {
    const { asked, options } = through([Response.redirect('https://other.test/'), Response.json({ free: true })]);
    expect([await verdict(fields, { user: 'ann' }, options), asked.length]).toEqual([['user unavailable'], 1]);
  });

  it('lets a config grant itself no origin', async () => {
    const { asked, options } = through([], { allowedOrigins: undefined });
    const config = { fields, options: { allowedOrigins: ['https://app.test'] } };
    expect([await verdict(config, { user: 'ann' }, options), asked]).toEqual([['user unavailable'], []]);
  });

  it('stops when its signal aborts', async () => {
    const controller = new AbortController();
    const fetch = () => (controller.abort(new Error('gone')), new Promise(() => undefined));
    await expect(
      validateData({ fields }, { user: 'ann' }, through([], { fetch, signal: controller.signal }).options),
    ).rejects.toThrow('gone');
  });

  it("keeps concurrent calls apart, each with its own user's functions and data", async () => {
    const config = {
      fields: [input('who', { readonly: true, logic: [{ type: 'derivation', asyncFunctionName: 'who' }] })],
    };
    const names = Array.from({ length: 50 }, (_, index) => `user${index}`);
    const call = (name) =>
      verdict(
        config,
        {},
        {
          externalData: { name },
          customFnConfig: { asyncDerivations: { who: async ({ externalData }) => `${name} ${externalData.name}` } },
        },
      );
    expect(await Promise.all(names.map(call))).toEqual(names.map((name) => ({ who: `${name} ${name}` })));
  });
});

describe('limits and results', () => {
  it('Z3 refuses a payload past a limit by naming it', async () => {
    const config = { fields: [input('t'), { key: 'r', type: 'array', template: number('v') }] };
    const deep = JSON.parse(`${'{"t":'.repeat(100_000)}1${'}'.repeat(100_000)}`);
    const results = await Promise.all(
      [{ t: 'x'.repeat(1_000_001) }, { r: Array(50_001).fill(1) }, deep].map((payload) =>
        validateData(config, payload),
      ),
    );
    expect(results.map(({ errors }) => errors.map(({ kind, params }) => [kind, params.limit]))).toEqual([
      [['limit', 1_000_000]],
      [['limit', 50_000]],
      [['limit', 64]],
    ]);
  });

  it('rejects for a bad config', async () => {
    await expect(validateData({ fields: [{ key: 'a', type: 'inptu' }] }, {})).rejects.toBeInstanceOf(ConfigError);
  });

  it("is a Standard Schema with the schema's output and messages in the locale", async () => {
    const config = {
      fields: [{ key: 'r', type: 'array', template: [input('v', { required: true })] }],
      schema: v.pipe(
        v.looseObject({}),
        v.transform(({ r }) => r.length),
      ),
    };
    const { validate } = toStandardSchema(config, { locale: 'de' })['~standard'];
    expect(await validate({ r: [{ v: 'x' }] })).toEqual({ value: 1 });
    expect((await validate({ r: [{}] })).issues).toMatchObject([
      { path: ['r', 0, 'v'], message: expect.stringMatching(/Feld|erforderlich|Pflicht/) },
    ]);
  });
});
