import { join } from 'node:path';
import type { FormConfig } from 'signal-forms-runtime/core';
import { runScenario, type Scenario, type ScenarioOptions } from 'signal-forms-runtime/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

const config: FormConfig = {
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true },
    { key: 'qty', type: 'number', value: 1, validators: [{ type: 'max', value: 5, severity: 'warning' }] },
    { key: 'size', type: 'select', options: ['S', 'M'] },
    { key: 'tags', type: 'array', template: { type: 'input' } },
    { key: 'send', type: 'submit' },
  ],
};

const asking = (url: string): FormConfig => ({
  fields: [
    {
      key: 'user',
      type: 'input',
      validators: [
        {
          type: 'http',
          http: { url, queryParams: { q: 'fieldValue' } },
          responseMapping: { validWhen: 'response', errorKind: 'taken' },
        },
      ],
    },
  ],
});

async function run(steps: unknown[], setup: object = {}, options?: ScenarioOptions) {
  const { cases } = await runScenario({ config, ...setup, cases: [{ steps }] } as Scenario, options);
  return cases[0];
}

const failuresOf = async (...args: Parameters<typeof run>) => (await run(...args)).failures;
const aCheck = { expect: { submits: 0 } };

afterEach(() => vi.useRealTimers());

describe('what a scenario stands in for', () => {
  it('searches a list and loads its next page', async () => {
    const optionsFrom = { http: { url: '/list' }, search: { minLength: 1 }, pageSize: 1 };
    const http = ['ab', 'ac'].map((item, index) => ({
      url: `/list?search=a&page=${index + 1}&pageSize=1&offset=${index}`,
      reply: [item],
    }));
    const steps = [{ search: 'a', text: 'a' }, { loadMore: 'a' }, { expect: { options: { a: ['ab', 'ac'] } } }];
    expect(
      await failuresOf(steps, { config: { fields: [{ key: 'a', type: 'autocomplete', optionsFrom }] }, http }),
    ).toEqual([]);
  });

  it('tells requests to one address apart by their body', async () => {
    const http = { url: '/twice', method: 'POST', body: { n: 'n' }, evaluateBodyExpressions: true };
    const logic = [{ type: 'derivation', source: 'http', http, responseExpression: 'response', dependsOn: ['n'] }];
    const setup = {
      config: {
        fields: [
          { key: 'n', type: 'number', value: 1 },
          { key: 'twice', type: 'number', logic },
        ],
      },
      http: [1, 2].map((n) => ({ url: '/twice', body: { n }, reply: n * 2 })),
    };
    expect(await failuresOf([{ set: 'n', to: 2 }, { expect: { value: { twice: 4 } } }], setup)).toEqual([]);
  });

  it("answers for the application's functions, and fails a call that no stub matches", async () => {
    const logic = [{ type: 'derivation', source: 'asyncFunction', asyncFunctionName: 'rate', dependsOn: ['land'] }];
    const fields = [
      { key: 'land', type: 'input', value: 'DE' },
      { key: 'rate', type: 'number', logic },
      { key: 'log', type: 'button', action: 'log' },
    ];
    const rate = { table: 'asyncDerivations', name: 'rate' };
    const functions = [
      { table: 'actions', name: 'log' },
      { ...rate, when: { land: 'DE' }, reply: 19 },
      { ...rate, when: { land: 'XX' }, fails: true },
    ];
    const steps = [
      { press: 'log' },
      { expect: { value: { rate: 19 } } },
      { set: 'land', to: 'XX' },
      { expect: { errors: { rate: ['unavailable'] } } },
      { set: 'land', to: 'FR' },
    ];
    expect(await failuresOf(steps, { config: { fields }, functions })).toMatchObject([
      { step: 4, message: 'no stub in "functions" answers rate for these values.' },
    ]);
    expect(await failuresOf([aCheck], { functions: [{ table: 'action', name: 'log' }] })).toMatchObject([
      { path: 'functions[0].table' },
    ]);
  });
});

describe('an expectation', () => {
  const steps = [
    { set: 'name', to: 'Ada' },
    { blur: 'name' },
    { press: 'send' },
    { type: 'qty', text: '7' },
    { set: 'name', to: '' },
  ];

  it.each([
    ['value', { qty: 7 }, { qty: '7' }],
    ['hidden', { name: false }, { name: true }],
    ['disabled', { send: false }, { send: true }],
    ['readonly', { name: false }, { name: true }],
    ['required', { name: true }, { qty: true }],
    ['invalid', { name: true }, { qty: true }],
    ['pending', { name: false }, { name: true }],
    ['touched', { name: true }, { name: false }],
    ['dirty', { qty: true }, { size: true }],
    ['label', { name: 'Name' }, { name: 'name' }],
    ['rows', { tags: 0 }, { name: 0 }],
    ['options', { size: ['S', 'M'] }, { size: ['M', 'S'] }],
    ['errors', { name: ['required'], '': [] }, { name: [] }],
    ['warnings', { qty: ['max'] }, { qty: [] }],
    ['messages', { size: [] }, { name: [] }],
    ['valid', false, true],
    ['page', 0, 1],
    ['activeValue', { name: '', qty: 7, size: null, tags: [] }, { name: '', qty: 7, tags: [] }],
    ['changes', { name: '', qty: 7 }, {}],
    ['requests', [], ['/a']],
    ['submits', 1, 0],
    ['submitted', { name: 'Ada', qty: 1, size: null, tags: [] }, { name: 'Ada' }],
    ['submittedHas', { name: 'Ada' }, { nick: null }],
    ['submittedLacks', ['nick', 'constructor'], ['size']],
  ])('of %s passes when right and fails when wrong', async (key, right, wrong) => {
    expect(await failuresOf([...steps, { expect: { [key]: right } }])).toEqual([]);
    expect(await failuresOf([...steps, { expect: { [key]: wrong } }])).toMatchObject([
      { step: 5, path: `cases[0].steps[5].expect.${key}` },
    ]);
  });

  it('names what was expected and what is there, and ends its case', async () => {
    expect(await failuresOf([{ expect: { value: { qty: 2 }, valid: true } }, { expect: { page: 9 } }])).toMatchObject([
      { step: 0, expected: 2, actual: 1, message: 'value of "qty": expected 2, got 1.' },
      { step: 0, message: 'valid: expected true, got false ("name" has required).' },
    ]);
  });

  it('spells out a difference that the eye cannot see', async () => {
    expect(await failuresOf([{ expect: { value: { name: '5 kg' } } }], { value: { name: '5\u00a0kg' } })).toMatchObject(
      [{ message: 'value of "name": expected "5 kg", got "5\\u00a0kg".' }],
    );
  });

  it("takes a day for a Date under ng-forge's defaults", async () => {
    const setup = {
      preset: 'ng-forge',
      config: { fields: [{ key: 'day', type: 'datepicker' }] },
      value: { day: '2026-03-09' },
    };
    expect(await failuresOf([{ expect: { activeValue: { day: '2026-03-09' } } }], setup)).toEqual([]);
    expect(await failuresOf([{ expect: { value: { day: '2026-03-10' } } }], setup)).toMatchObject([
      { actual: new Date(2026, 2, 9) },
    ]);
  });
});

describe('a mistake in a scenario fails its case', () => {
  it.each([
    [{ sett: 'name', to: 'x' }, 'Did you mean "set"?'],
    [{ set: 'name', too: 'x' }, 'unknown key "too"'],
    [{ set: 'name' }, '"to" must be'],
    [{ set: 'nmae', to: 'x' }, 'no field "nmae". Did you mean "name"?'],
    [{ set: 'name', to: 'x', blur: 'name' }, 'unknown key "blur"'],
    [{ press: 'name' }, 'the role "button"'],
    [{ remove: 'tags', index: 0 }, 'has no row 0'],
    [{ wait: '1s' }, 'a whole number'],
    [{ submit: false }, '"submit" must be'],
    [{ expect: { vaild: true } }, 'Did you mean "valid"?'],
    [{ expect: {} }, 'checks nothing'],
    [{ expect: { hidden: {} } }, 'a path or more'],
    [{ expect: { errors: { nope: [] } } }, 'no field "nope"'],
    [{ expect: { submittedLacks: ['name'] } }, 'nothing has been submitted'],
    ['submit', 'must be an object'],
  ])('%j', async (step, words) => {
    expect(await failuresOf([aCheck, step])).toMatchObject([{ step: 1, message: expect.stringContaining(words) }]);
  });

  it.each([
    [{ values: {} }, 'values', 'Did you mean "value"?'],
    [{ preset: 'formly' }, 'preset', '"ng-forge"'],
    [{ http: [{ url: '/a', replay: 1 }] }, 'http[0].replay', 'Did you mean "reply"?'],
    [{ config: undefined }, 'cases[0]', 'has a "config"'],
    [{ config: './nowhere.json' }, 'config', 'cannot read the config "./nowhere.json"'],
    [{ config: { fields: [{ key: 'a', type: 'inptu' }] } }, 'config', 'fields[0].type: no field type "inptu"'],
  ])('%j', async (setup, path, words) => {
    expect(await failuresOf([aCheck], setup)).toMatchObject([{ path, message: expect.stringContaining(words) }]);
  });

  it('a case with no expect', async () => {
    expect(await failuresOf([{ reset: true }])).toMatchObject([{ message: expect.stringContaining('no "expect"') }]);
  });

  it.each([null, [], { config }, { config, cases: [] }, { config, cases: [null] }])('%j', async (scenario) => {
    expect(await runScenario(scenario as never)).toMatchObject({ ok: false, passed: 0, failed: 1 });
  });
});

it('gives each case a new form and its own settings, and goes on after a failure', async () => {
  const result = await runScenario({
    config,
    value: { qty: 2, id: 7 },
    cases: [
      { name: 'wrong', steps: [{ set: 'qty', to: 3 }, { expect: { value: { qty: 4 } } }] },
      { steps: [{ expect: { value: { qty: 2, id: 7 } } }] },
      { value: {}, steps: [{ expect: { value: { qty: 1 } } }] },
    ],
  });
  expect(result).toMatchObject({ ok: false, passed: 2, failed: 1, cases: [{ name: 'wrong' }, { name: 'case 2' }, {}] });
});

it('works on rows, and follows external data and the date', async () => {
  const fields = [config.fields[3], { key: 'who', type: 'input', derivation: 'externalData.user + today()' }];
  const steps = [
    { add: 'tags', value: 'a' },
    { add: 'tags', value: 'b', index: 0 },
    { duplicate: 'tags', index: 1 },
    { move: 'tags', from: 0, to: 2 },
    { press: 'tags.0.__remove' },
    { expect: { value: { tags: ['a', 'b'], who: 'ann2030-01-02' } } },
    { externalData: { user: 'bob' } },
    { expect: { value: { who: 'bob2030-01-02' } } },
  ];
  const setup = {
    config: { fields, options: { timeZone: 'UTC' } },
    externalData: { user: 'ann' },
    now: '2030-01-02T12:00:00Z',
  };
  expect(await failuresOf(steps, setup)).toEqual([]);
});

it('reads a config from a file, or through the caller', async () => {
  const steps = [{ expect: { value: { greeting: 'hello' } } }];
  expect(
    await failuresOf(steps, { config: './greeting.json' }, { baseDir: join(import.meta.dirname, 'configs') }),
  ).toEqual([]);
  const readConfig = async (value: string) => ({ fields: [{ key: 'greeting', type: 'input', value }] });
  expect(await failuresOf(steps, { config: 'hello' }, { readConfig })).toEqual([]);
});

it('lists a rule that throws, and does not fail for it', async () => {
  const hidden = () => {
    throw new Error('boom');
  };
  const result = await run([{ expect: { hidden: { a: false } } }], {
    config: { fields: [{ key: 'a', type: 'input', hidden }] },
  });
  expect(result).toMatchObject({ ok: true, reported: [expect.any(Error)] });
});

describe('requests and time', () => {
  const typed = { set: 'user', to: 'ann' };

  it('fails on a request that no stub answers', async () => {
    const http = [{ url: '/free?q=ann', method: 'POST', reply: true }];
    expect(await failuresOf([typed, aCheck], { config: asking('/free'), http })).toMatchObject([
      { step: 0, message: 'no stub in "http" answers GET /free?q=ann.' },
    ]);
  });

  it('takes any spelling of a URL, but no other URL', async () => {
    const steps = [{ set: 'user', to: 'a b,é&x=1' }, { expect: { requests: ['/free?q=a+b%2C%C3%A9%26x%3D1'] } }];
    const withStub = (url: string) => failuresOf(steps, { config: asking('/free'), http: [{ url, reply: true }] });
    expect(await withStub('/free?q=a b,é%26x=1')).toEqual([]);
    expect(await withStub('/free?q=a b,é&x=1')).toMatchObject([{ step: 0 }]);
  });

  it("answers for an origin that the config's options list", async () => {
    const url = 'https://api.example.test/free?q=ann';
    const config = {
      ...asking('https://api.example.test/free'),
      options: { allowedOrigins: ['https://api.example.test'] },
    };
    const steps = [typed, { expect: { requests: [url], errors: { user: ['taken'] } } }];
    expect(await failuresOf(steps, { config, http: [{ url, reply: false }] })).toEqual([]);
  });

  it("keeps time to the millisecond, also under a test's fake timers", async () => {
    vi.useFakeTimers();
    const steps = [
      { ...typed, settle: false },
      { wait: 299 },
      { expect: { requests: [] } },
      { wait: 20_000 },
      { expect: { pending: { user: true } } },
      { wait: 1 },
      { expect: { valid: true } },
    ];
    expect(
      await failuresOf(steps, { config: asking('/free'), http: [{ url: '/free?q=ann', reply: true, delay: 20_000 }] }),
    ).toEqual([]);
  });

  it('lets a reply come too late', async () => {
    const http = [{ url: '/free?q=ann', reply: true, delay: 31_000 }];
    expect(
      await failuresOf([typed, { expect: { errors: { user: ['unavailable'] } } }], { config: asking('/free'), http }),
    ).toEqual([]);
  });

  const withHost = (free: () => Promise<null>, kinds: string[], patienceMs: number) =>
    failuresOf(
      [typed, { expect: { errors: { user: kinds }, pending: { user: false } } }],
      { config: { fields: [{ key: 'user', type: 'input', validators: [{ type: 'async', functionName: 'free' }] }] } },
      { customFnConfig: { asyncValidators: { free } }, patienceMs },
    );

  it("waits for a host's function that takes real time", async () => {
    expect(await withHost(() => new Promise((resolve) => setTimeout(resolve, 20, null)), [], 60_000)).toEqual([]);
  });

  it('times out one that never answers', async () => {
    expect(await withHost(() => new Promise(() => undefined), ['unavailable'], 10)).toEqual([]);
  });

  it('stops a form that never settles', async () => {
    let count = 0;
    const again = ({ field }: { field: { edit(value: unknown): void } }) =>
      queueMicrotask(() => field.edit(String(count++)));
    const config = { fields: [{ key: 'user', type: 'input', updateOn: { debounceMs: 10 }, on: { change: again } }] };
    expect(await failuresOf([typed, aCheck], { config })).toMatchObject([
      { message: expect.stringContaining('has not settled') },
    ]);
  }, 60_000);
});
