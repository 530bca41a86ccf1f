import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json';
import { call, file, folder } from './called';

const orderConfig = {
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true },
    { key: 'qty', type: 'number', label: 'Quantity', min: 1 },
    { key: 'total', type: 'number', label: 'Total', readonly: true, derivation: 'qty * 10' },
  ],
};
const order = file('order.json', orderConfig);
const misspelt = file(
  'misspelt.json',
  '{ "fields": [\n  { "key": "a", "type": "input", "label": "A", "requierd": true }\n] }',
);
const broken = file('broken.json', '{\n  "fields": [\n    { "key": "a" "type": "input" }');
const named = file('named.json', {
  fields: [
    { key: 'a', type: 'stars', label: 'A', readonly: true, logic: [{ type: 'derivation', functionName: 'five' }] },
  ],
});
const functions = file(
  'functions.mjs',
  'export const customFnConfig = { derivations: { five: () => 5 } }; export const fieldKinds = { stars: "number" };',
);
const empty = file('empty.json', {});

describe('a call', () => {
  it('gets help and the version', async () => {
    expect(await call('--help')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/check[^]*validate[^]*test[^]*import/),
    });
    expect(await call('validate', '-h')).toMatchObject({ code: 0, out: expect.stringContaining('--allow-origin URL') });
    expect(await call('--version')).toEqual({ code: 0, out: `${manifest.version}\n`, err: '' });
  });

  it.each([
    [[], 'a command is needed'],
    [['chekc', order], 'Did you mean "check"?'],
    [['check'], 'a file is missing'],
    [['validate', order, order, order], 'too many files'],
    [['check', order, '--jsno'], 'Did you mean "--json"?'],
    [['check', order, '--json=no'], 'takes no value'],
    [['check', order, '--preset'], 'needs a value'],
    [['check', order, '--preset', 'formly'], 'must be ng-forge'],
    [['check', order, '--locale', 'not a tag'], 'a language tag'],
    [['check', order, '--encoding', 'klingon'], 'an encoding'],
    [['check', join(folder, 'nowhere.json')], 'nowhere.json: no such file.'],
    [['check', order, '--functions', file('bad.mjs', 'throw new Error("boom")')], 'cannot be loaded: boom'],
    [['check', order, '--functions', file('other.mjs', 'export const x = 1')], 'exports none of'],
    [['validate', order, folder], 'this is a folder'],
    [['validate', '-', '-'], 'only one file'],
    [['validate', order, empty, '--partial'], 'needs --base'],
    [['test', dirname(file('configs/order.json', orderConfig))], 'no scenario in this folder'],
    [['import', order], 'needs --from'],
  ])('that is wrong exits with 2 (%#)', async (args, words) => {
    expect(await call(...args)).toEqual({ code: 2, out: '', err: expect.stringContaining(words) });
  });
});

describe('check', () => {
  it('prints file, line and column, and exits with 1 on an error', async () => {
    expect(await call('check', order, misspelt, broken)).toEqual({
      code: 1,
      out: [
        'misspelt.json:2:48: error: fields[0].requierd: unknown key "requierd". Did you mean "required"? [unknown-key]',
        'broken.json:3:18: error: a comma is missing before this. [syntax]',
        '3 files, 2 errors, 0 warnings\n',
      ].join('\n'),
      err: '',
    });
  });

  it('exits with 0 on warnings, and prints JSON', async () => {
    const { code, out } = await call('check', '--json', '--preset=ng-forge', misspelt);
    expect(code).toBe(0);
    expect(JSON.parse(out)).toMatchObject({ ok: true, diagnostics: [{ line: 2, column: 48, severity: 'warning' }] });
  });

  it('checks the other files when one cannot be read', async () => {
    expect(await call('check', join(folder, 'nowhere.json'), misspelt)).toMatchObject({
      code: 2,
      out: expect.stringContaining('requierd'),
    });
  });

  it("knows the host's functions and types from a module", async () => {
    expect(await call('check', named)).toMatchObject({ code: 1 });
    expect(await call('check', named, '--functions', functions)).toMatchObject({
      code: 0,
      out: '1 file, 0 errors, 0 warnings\n',
    });
  });

  it('prints no control character from a file', async () => {
    const { out } = await call('check', file('escape.json', { fields: [], '\u001b[2J': 1 }));
    expect(out).toContain('\\u001b[2J');
    expect(out).not.toContain('\u001b');
  });

  it('refuses a huge file and a deep one, and names the limit', async () => {
    const huge = file('huge.json', '');
    truncateSync(huge, 65 << 20);
    expect(await call('check', huge)).toMatchObject({ code: 2, err: expect.stringContaining('limit of 64 MB') });
    expect(await call('check', file('deep.json', '['.repeat(100_000)))).toMatchObject({
      code: 1,
      out: expect.stringContaining('512 levels'),
    });
  });
});

describe('validate', () => {
  const verdict = async (...args: string[]) => JSON.parse((await call('validate', '--json', ...args)).out) as unknown;

  it('gives the value that the server would keep', async () => {
    const data = file('good.json', { name: 'Ada', qty: 2, total: 1, admin: true });
    expect(await call('validate', order, data)).toEqual({ code: 0, out: 'good.json: valid\n', err: '' });
    expect(await verdict(order, data)).toEqual({ ok: true, value: { name: 'Ada', qty: 2, total: 20 } });
  });

  it('points at each error in the data, in the language asked for', async () => {
    const data = file('bad.json', { name: 'Ada', qty: 0 });
    const english = await call('validate', order, data);
    expect(english).toMatchObject({
      code: 1,
      out: expect.stringMatching(/^bad.json:3:10: error: qty: .*\[min\]\nbad.json: 1 error\n$/),
    });
    expect((await call('validate', order, data, '--locale', 'de')).out).not.toBe(english.out);
    expect(await verdict(order, data)).toMatchObject({ ok: false, errors: [{ path: 'qty', kind: 'min' }] });
  });

  it('applies changes to a stored record', async () => {
    const base = file('base.json', { id: 7, name: 'Ada', qty: 1, total: 10 });
    expect(await verdict(order, file('change.json', { qty: 3 }), '--base', base, '--partial')).toEqual({
      ok: true,
      value: { id: 7, name: 'Ada', qty: 3, total: 30 },
    });
  });

  it("runs the host's functions, and reads external data", async () => {
    expect(await verdict(named, empty, '--functions', functions)).toEqual({ ok: true, value: { a: 5 } });
    const config = file('external.json', { fields: [{ key: 'a', type: 'input', derivation: 'externalData.user' }] });
    expect(await verdict(config, empty, '--external-data', file('user.json', { user: 'ann' }))).toEqual({
      ok: true,
      value: { a: 'ann' },
    });
  });

  it('points at a mistake in the config or in the JSON', async () => {
    expect(await call('validate', named, empty)).toMatchObject({
      code: 1,
      out: expect.stringContaining('named.json:5:15: error'),
    });
    expect(await verdict(order, broken)).toMatchObject({ ok: false, diagnostics: [{ line: 3, column: 18 }] });
    expect(await verdict(order, file('twice.json', '{"qty":1,"qty":2}'))).toMatchObject({
      diagnostics: [{ code: 'duplicate-json-key' }],
    });
  });

  it('reads UTF-16, and Windows-1252 only when told to', async () => {
    const text = '{"name":"Zoë","qty":1}';
    const value = { name: 'Zoë' };
    expect(await verdict(order, file('utf16.json', Buffer.from(text, 'utf16le')))).toMatchObject({ value });
    const ansi = file('ansi.json', Buffer.from(text, 'latin1'));
    expect(await call('validate', order, ansi)).toMatchObject({
      code: 2,
      err: expect.stringContaining('ansi.json:1:12: the byte 0xEB'),
    });
    expect(await verdict(order, ansi, '--encoding', 'windows-1252')).toMatchObject({ value });
  });

  it('sends a request only to an origin that the call allows', async () => {
    let requests = 0;
    const server = createServer((_, response) =>
      response.setHeader('content-type', 'application/json').end(String(++requests > 0)),
    );
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const validators = [
      { type: 'http', http: { url: `${origin}/free` }, responseMapping: { validWhen: 'response', errorKind: 'taken' } },
    ];
    const config = file('asks.json', {
      fields: [{ key: 'a', type: 'input', validators }],
      options: { allowedOrigins: [origin] },
    });
    const data = file('a.json', { a: 'x' });
    try {
      expect(await call('validate', config, data)).toMatchObject({
        code: 1,
        err: expect.stringContaining('was refused'),
      });
      expect(requests).toBe(0);
      expect([(await call('validate', config, data, '--allow-origin', origin)).code, requests]).toEqual([0, 1]);
    } finally {
      server.close();
    }
  });
});

describe('test', () => {
  const withTotal = (total: number) => ({
    name: `is ${total}`,
    steps: [{ set: 'qty', to: 3 }, { expect: { value: { total } } }],
  });

  it('runs the scenarios below a folder, and leaves their configs alone', async () => {
    file('suite/order.jsonc', `\uFEFF// Saved by hand\r\n${JSON.stringify(orderConfig)}`);
    file('suite/deep/a.json', { config: '../order.jsonc', cases: [withTotal(30), withTotal(30)] });
    expect(await call('test', join(folder, 'suite'))).toEqual({ code: 0, out: '2 passed, 0 failed\n', err: '' });
  });

  it('points at the step that fails, and counts a broken file as a failure', async () => {
    const wrong = file('wrong.json', { config: './order.json', cases: [withTotal(31), withTotal(30)] });
    expect(await call('test', wrong, broken)).toEqual({
      code: 1,
      out: [
        'FAIL wrong.json: is 31',
        '  wrong.json:13:13: value of "total": expected 31, got 30.',
        'FAIL broken.json: reading the file',
        '  broken.json:3:18: a comma is missing before this.',
        '1 passed, 2 failed\n',
      ].join('\n'),
      err: '',
    });
    expect(JSON.parse((await call('test', wrong, '--json')).out)).toMatchObject({
      passed: 1,
      failed: 1,
      cases: [{ failures: [{ step: 1, line: 13, expected: 31, actual: 30 }] }, { ok: true }],
    });
  });

  it("runs the host's functions", async () => {
    const scenario = file('five.json', {
      config: './named.json',
      cases: [{ steps: [{ expect: { value: { a: 5 } } }] }],
    });
    expect(await call('test', scenario, '--functions', functions)).toMatchObject({ code: 0 });
  });
});

describe('import', () => {
  it.each([
    ['json-schema', { type: 'object', properties: { age: { type: 'integer', title: 'Age', minimum: 18 } } }],
    [
      'ng-dynamic-json-form',
      [{ formControlName: 'age', type: 'number', label: 'Age', validators: [{ name: 'min', value: 18 }] }],
    ],
    ['formly', [{ key: 'age', type: 'number', props: { label: 'Age', min: 18 } }]],
  ])('prints a config for %s that the other commands take', async (format, source) => {
    const { code, out } = await call('import', '--from', format, file('source.json', source));
    const config = file('imported.json', out);
    expect(code).toBe(0);
    expect((await call('check', config)).out).toBe('1 file, 0 errors, 0 warnings\n');
    expect((await call('validate', config, file('age.json', { age: 17 }))).code).toBe(1);
    expect((await call('validate', config, file('age.json', { age: 18 }))).code).toBe(0);
  });

  it('points into the source on stderr', async () => {
    const source = file('ref.json', { type: 'object', properties: { 'a b': { $ref: '#/nowhere' } } });
    expect(await call('import', '--from', 'json-schema', source)).toMatchObject({
      code: 1,
      err: expect.stringMatching(/^ref.json:5:15: error/),
    });
    expect(await call('import', '--from', 'json-schema', broken)).toMatchObject({ code: 1, out: '' });
  });

  it('takes an operation of an OpenAPI document, and lists them without one', async () => {
    const api = file(
      'api.yaml',
      `openapi: 3.0.0
paths:
  /people:
    post:
      operationId: addPerson
      requestBody:
        content:
          application/json:
            schema:
              properties:
                age: { type: integer, minimum: 18, hue: red }
`,
    );
    const { code, out, err } = await call('import', '--from', 'openapi', '--operation', 'addPerson', api);
    expect([code, err]).toEqual([0, expect.stringMatching(/^api.yaml:11:57: warning: paths.*age.hue: /)]);
    expect((await call('validate', file('person.json', out), file('young.json', { age: 17 }))).code).toBe(1);
    expect(await call('import', '--from', 'openapi', api)).toMatchObject({
      code: 1,
      err: expect.stringMatching(/^api.yaml:2:1: error: .*addPerson \(POST \/people\)/),
    });
  });

  it('points into the UI schema and into other documents', async () => {
    const main = file('set/main.json', { properties: { size: { $ref: 'parts/a b.yaml#/$defs/size' } } });
    const part = file('set/parts/a b.yaml', '$defs:\n  size:\n    type: number\n    maximum: 3\n    hue: red\n');
    const ui = file(
      'set/ui.yaml',
      `type: VerticalLayout
elements:
  - { type: Control, scope: '#/properties/size', label: How large }
  - { type: Control, scope: '#/properties/gone' }
`,
    );
    const { out, err } = await call('import', '--from', 'json-schema', main, '--document', part, '--ui-schema', ui);
    expect(err.trim().split('\n').sort()).toEqual([
      expect.stringMatching(/^set.parts.a b.yaml:5:10: warning: \$defs.size.hue: /),
      expect.stringMatching(/^set.ui.yaml:4:\d+: \w+: elements\[1\]/),
    ]);
    expect(out).toContain('How large');
    expect((await call('validate', file('sized.json', out), file('size.json', { size: 4 }))).code).toBe(1);
    expect(await call('import', '--from', 'json-schema', main, '--document', broken)).toMatchObject({
      code: 1,
      out: '',
    });
  });

  it.each([
    [['json-schema', '--operation', 'save'], '--operation goes with --from openapi'],
    [['formly', '--ui-schema', empty], '--ui-schema goes with --from json-schema'],
    [['openapi', '--document', empty], '--document goes with --from json-schema'],
    [['json-schema', '--document', '-'], '--document needs a file with a name'],
  ])('refuses --from %j', async (args, cause) => {
    expect(await call('import', empty, '--from', ...args)).toEqual({
      code: 2,
      out: '',
      err: expect.stringContaining(cause),
    });
  });
});
