import { checkConfig } from 'signal-forms-runtime/check';
import type { Form, FormConfig } from 'signal-forms-runtime/core';
import { fromOpenApi, type OpenApiOptions } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { errorsOf, open, shownPaths, submitted, throughJson } from './imported-form';

const text = { type: 'string' };
const binary = { type: 'string', format: 'binary' };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const sending = (content: object) => ({ operationId: 'save', requestBody: { content } });
const apiWith = (content: object, schemas = {}, openapi = '3.0.3') => ({
  openapi,
  paths: { '/things/{id}': { put: sending(content) } },
  components: { schemas },
});
const api = (schema: unknown, schemas = {}, openapi?: string) =>
  apiWith({ 'application/json': { schema } }, schemas, openapi);
const BODY = 'paths["/things/{id}"].put.requestBody.content["application/json"].schema';

function diagnosticsOf(document: unknown, options: OpenApiOptions = { operation: 'save' }): string[] {
  return fromOpenApi(document, options).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);
}

/** The config of a document that imports without a word. */
function configOf(document: object, options: OpenApiOptions = {}): FormConfig {
  const before = JSON.stringify(document);
  const { config, diagnostics } = fromOpenApi(document, { operation: 'save', ...options });
  expect(diagnostics.filter(({ code }) => code !== 'wrapped-root')).toEqual([]);
  expect(checkConfig(throughJson(config)).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(JSON.stringify(document)).toBe(before);
  return throughJson(config);
}

async function expectKept(config: FormConfig, record: Record<string, unknown>): Promise<void> {
  expect(await submitted(await open(config, record))).toEqual(record);
  expect(await validateData(config, record, { base: record })).toEqual({ ok: true, value: record });
}

const choicesOf = (form: Form, path: string) =>
  form
    .field(path)
    .options()
    .map(({ value }) => value);

describe('an operation', () => {
  const shop = {
    openapi: '3.1.0',
    paths: {
      '/carts': {
        get: { operationId: 'listCarts' },
        post: { requestBody: { $ref: '#/components/requestBodies/Cart' } },
      },
      '/notes/{id}': { $ref: '#/components/pathItems/Note' },
      '/memos/{id}': { patch: { requestBody: { $ref: '#/components/pathItems/Note/put/requestBody' } } },
      '/copies': { post: { requestBody: { $ref: '#/paths/~1memos~1%7Bid%7D/patch/requestBody' } } },
    },
    components: {
      requestBodies: { Cart: { content: { 'application/json': { schema: object({ owner: text }) } } } },
      pathItems: { Note: { put: sending({ 'application/json': { schema: object({ note: text }) } }) } },
    },
  };

  it.each([
    ['save', 'note'],
    ['PUT /notes/{id}', 'note'],
    ['post /carts', 'owner'],
    ['POST /copies', 'note'],
  ])('is found as %s, through references', async (operation, key) => {
    expect(shownPaths(await open(configOf(shop, { operation })))).toEqual([key]);
  });

  it.each([
    [undefined, 'Name an operation'],
    ['safe', 'Did you mean "save"?'],
    ['listCarts', 'has no request body'],
  ])('that is given as %s is an error that lists the ones with a body', async (operation, cause) => {
    const { config, diagnostics } = fromOpenApi(shop, { operation });
    expect(diagnostics).toMatchObject([{ code: 'unknown-operation', message: expect.stringContaining(cause) }]);
    expect(diagnostics[0].message).toContain('POST /carts, save (PUT /notes/{id}), PATCH /memos/{id}');
    expect((await validateData(config, {})).ok).toBe(false);
  });

  it.each([
    [['application/xml', 'application/vnd.a+json', 'Application/JSON; charset=utf-8'], 2],
    [['application/json-patch+json', 'application/merge-patch+json'], 1],
    [['application/x-www-form-urlencoded', 'multipart/form-data', 'application/ld+json'], 2],
    [['application/xml', 'application/x-www-form-urlencoded', 'multipart/form-data'], 2],
    [['*/*'], 0],
  ])('with the media types %j is read from the one at %i', async (types, index) => {
    const content = Object.fromEntries(types.map((type, n) => [type, { schema: object({ [`key${n}`]: text }) }]));
    expect(shownPaths(await open(configOf(apiWith(content))))).toEqual([`key${index}`]);
  });

  it.each([
    [{ swagger: '2.0', paths: {} }, 'Swagger 2.0'],
    [{ openapi: '4.0.0' }, 'OpenAPI 4.0.0'],
    [object({ a: text }), 'use fromJsonSchema'],
    ['openapi: 3.0.0', 'Parse the text first'],
    [null, 'An OpenAPI document is an object'],
    [{ openapi: '3.0.0', paths: 7 }, 'No operation here has a request body'],
    [apiWith({}), 'needs a media type'],
  ])('of %j is an error that says why', (source, cause) => {
    expect(fromOpenApi(source, { operation: 'save' }).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining(cause) },
    ]);
  });
});

describe('a body', () => {
  it('keeps only the components that it uses, and none of what a form has no use for', async () => {
    const noise = { 'x-internal': 1, xml: { name: 'a' }, externalDocs: { url: '/docs' }, deprecated: true };
    const schemas = {
      Folder: { ...object({ 'x-name': text, xml: text, folders: { type: 'array', items: ref('Folder') } }), ...noise },
      Invoice: object({ total: { type: 'nonsense' } }),
    };
    const config = configOf(api(ref('Folder'), schemas), { overrides: { xml: { type: 'textarea' } } });
    expect(JSON.stringify(config)).not.toMatch(/Invoice|x-internal|externalDocs/);
    expect((await open(config)).field('xml').type).toBe('textarea');
    await expectKept(config, { 'x-name': 'top', folders: [{ folders: [{ xml: 'deep' }] }] });
  });

  it('has its diagnostics at their places in the document', () => {
    const schemas = { 'v1.Box': { nullable: true, allOf: [object({ size: { minimum: 'big', type: 'number' } })] } };
    const schema = object({
      box: ref('v1.Box'),
      gone: ref('Gone'),
      far: { $ref: 'far.yaml' },
      odd: { ...text, hue: 1 },
    });
    expect(diagnosticsOf(api(schema, schemas), { operation: 'save', overrides: { bx: {} } })).toEqual([
      `error unresolved-ref ${BODY}.properties.gone.$ref`,
      `error unresolved-ref ${BODY}.properties.far.$ref`,
      'error invalid-source components.schemas["v1.Box"].allOf[0].properties.size.minimum',
      `warning unsupported ${BODY}.properties.odd.hue`,
      'error unknown-path overrides.bx',
    ]);
  });

  it('takes null where 3.0 says nullable, also beside allOf, $ref and enum', async () => {
    const properties = {
      plain: { ...text, nullable: true },
      listed: { ...text, enum: ['a'], nullable: true },
      merged: { allOf: [ref('Size')], nullable: true, title: 'Own title' },
      linked: { ...ref('Size'), nullable: true },
    };
    const config = configOf(api(object({ ...properties, strict: ref('Size') }), { Size: { ...text, enum: ['s'] } }));
    await expectKept(config, { plain: null, listed: null, merged: null, linked: null });
    expect((await open(config)).field('merged').label()).toBe('Own title');
    expect((await validateData(config, { merged: 'xl' })).ok).toBe(false);
  });

  it.each([
    ['3.0.3', true],
    ['3.1.0', false],
  ])('of %s reads what stands beside a $ref as that version does', async (version, passes) => {
    const schema = object({ code: { ...ref('Code'), maxLength: 2, title: 'Short' } });
    const config = configOf(api(schema, { Code: text }, version));
    expect((await validateData(config, { code: 'long' })).ok).toBe(passes);
    expect((await open(config)).field('code').label()).toBe('Short');
  });

  it('never needs what is read-only, and keeps it from a stored record', async () => {
    const schemas = {
      Id: { type: 'integer', readOnly: true },
      Stored: object({ id: ref('Id'), state: { ...text, readOnly: true, default: 'new' } }),
      Line: { allOf: [ref('Stored'), object({ name: text }, 'id', 'state', 'name')] },
    };
    const lines = { type: 'array', items: ref('Line') };
    const config = configOf(api({ allOf: [ref('Line'), object({ lines })] }, schemas));
    const form = await open(config);
    form.field('name').edit('Top');
    expect(await submitted(form)).toEqual({ name: 'Top' });

    const base = { id: 4, state: 'paid', name: 'Top', lines: [{ id: 5, state: 'sent', name: 'One' }] };
    await expectKept(config, base);
    expect(await validateData(config, { ...base, id: 9 }, { base })).toEqual({ ok: true, value: base });
  });

  it('opens a record without what is write-only, and sends that once it is typed', async () => {
    const schema = object({ name: text, token: { ...text, writeOnly: true } });
    const config = configOf(api(schema));
    await expectKept(config, { name: 'Ann' });
    const form = await open(config, { name: 'Ann' });
    expect(form.field('token').props()).toMatchObject({ type: 'password' });
    form.field('token').edit('t0p');
    expect(await submitted(form)).toEqual({ name: 'Ann', token: 't0p' });

    const needed = await open(configOf(api({ ...schema, required: ['token'] })), { name: 'Ann' });
    expect(await errorsOf(needed)).toEqual(['token:required']);
  });
});

describe('a discriminator', () => {
  const [card, bank] = [object({ number: text }, 'number'), object({ iban: text }, 'iban')];
  const kind = { propertyName: 'kind' };
  const mapped = { ...kind, mapping: { card: '#/components/schemas/Card', bank: 'Bank', giro: 'Bank' } };
  const base = (more: object, tag: object = text) => ({ ...object({ kind: tag, memo: text }, 'kind'), ...more });
  const branches = [ref('Card'), ref('Bank')];
  const plain = { Card: card, Bank: bank };
  const heirs = { Card: { allOf: [ref('Payment'), card] }, Bank: { allOf: [ref('Payment'), bank] } };

  it.each([
    ['oneOf', { oneOf: branches, discriminator: kind }, plain, ['Card', 'Bank']],
    ['anyOf and a mapping', { anyOf: branches, discriminator: mapped }, plain, ['card', 'bank', 'giro']],
    ['heirs', base({ discriminator: kind }), heirs, ['Card', 'Bank', 'Payment']],
    ['heirs and a mapping', base({ discriminator: mapped }), heirs, ['card', 'bank', 'giro']],
    ['half a mapping', base({ discriminator: { ...kind, mapping: { cc: 'Card' } } }), heirs, ['cc', 'Bank']],
    ['heirs that it lists', base({ oneOf: branches, discriminator: kind }), heirs, ['Card', 'Bank']],
    ['an enum', base({ discriminator: kind }, { enum: ['CARD', 'BANK'], readOnly: true }), heirs, ['CARD', 'BANK']],
    [
      'constants of its own',
      { oneOf: branches, discriminator: kind },
      {
        Card: { allOf: [card, object({ kind: { enum: ['c'] } })] },
        Bank: { allOf: [bank, object({ kind: { const: 'b' } })] },
      },
      ['c', 'b'],
    ],
  ])('with %s picks the case', async (_, Payment, cases, tags) => {
    const config = configOf(api(ref('Payment'), { Payment, ...cases }));
    const form = await open(config);
    expect(choicesOf(form, 'kind')).toEqual(tags);
    expect(form.field('kind').readonly()).toBe(false);
    form.field('kind').edit(tags[1]);
    expect(await errorsOf(form)).toEqual(['iban:required']);
    form.field('iban').edit('X1');
    expect(await submitted(form)).toEqual({ kind: tags[1], iban: 'X1' });
    await expectKept(config, { kind: tags[0], number: '42' });
    expect((await validateData(config, { kind: tags[0], iban: 'X1' })).ok).toBe(false);
  });

  it('is a constant where the body is one of its cases', async () => {
    const config = configOf(api(ref('Card'), { Payment: base({ discriminator: mapped }), ...heirs }));
    const form = await open(config);
    form.field('number').edit('42');
    expect(await submitted(form)).toEqual({ kind: 'card', number: '42' });
    expect(JSON.stringify(config)).not.toContain('iban');
  });

  it('works in rows, behind allOf, and inside one of its own cases', async () => {
    const parts = { type: 'array', items: ref('Payment') };
    const Split = { allOf: [ref('Payment'), object({ parts })] };
    const schemas = { Payment: base({ discriminator: kind }), ...heirs, Split };
    const config = configOf(api(object({ paid: { allOf: [ref('Payment')], nullable: true } }), schemas));
    const inner = { kind: 'Split', parts: [{ kind: 'Bank', iban: 'X1' }] };
    await expectKept(config, { paid: { kind: 'Split', parts: [{ kind: 'Card', number: '42' }, inner] } });
    await expectKept(config, { paid: null });
  });

  it('reports a mapping that leads nowhere', () => {
    const Payment = { oneOf: branches, discriminator: { ...kind, mapping: { cash: '#/components/schemas/Cash' } } };
    expect(diagnosticsOf(api(ref('Payment'), { Payment, ...plain }))).toEqual([
      'error unresolved-ref components.schemas.Payment.discriminator.mapping.cash',
    ]);
  });
});

describe('a binary value', () => {
  const [photo, paper] = [new File(['a'], 'a.png', { type: 'image/png' }), new File(['b'], 'b.txt')];

  it.each([
    ['3.0.3', binary],
    ['3.1.0', { ...text, contentMediaType: 'application/octet-stream' }],
  ])('of %s is a file field', async (version, Upload) => {
    const pages = { type: 'array', items: ref('Upload'), maxItems: 2 };
    const schema = object({ title: text, cover: ref('Upload'), back: ref('Upload'), pages }, 'cover');
    const content = {
      'multipart/form-data': { schema, encoding: { cover: { contentType: 'image/png, image/jpeg' } } },
    };
    const config = configOf(apiWith(content, { Upload }, version), { overrides: { cover: { label: 'Front' } } });
    const form = await open(config);
    expect(form.field('cover').label()).toBe('Front');
    expect(await errorsOf(form)).toEqual(['cover:required']);
    form.field('cover').edit([paper]);
    form.field('pages').edit([paper, paper, photo]);
    expect(await errorsOf(form)).toEqual(['cover:fileType', 'pages:maxItems']);

    form.field('cover').edit([photo]);
    form.field('pages').edit([paper, photo]);
    const value = { cover: [photo], pages: [paper, photo] };
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(config, value)).toEqual({ ok: true, value });
    for (const cover of ['a.png', null, []]) expect((await validateData(config, { cover })).ok).toBe(false);
  });

  it.each([{ 'application/octet-stream': { schema: binary } }, { 'image/png': {} }])(
    'that is the whole body, as in %j, is one required file',
    async (content) => {
      const form = await open(configOf(apiWith(content)));
      expect(await errorsOf(form)).toEqual(['value:required']);
      form.field('value').edit([photo]);
      expect(await submitted(form)).toEqual({ value: [photo] });
    },
  );

  it.each([
    ['with no type in 3.1', {}, false],
    ['or null', { anyOf: [binary, { type: 'null' }] }, false],
    ['or a list of them', { anyOf: [binary, { type: 'array', items: binary }] }, true],
  ])('%s is a file field', async (_, scan, several) => {
    const config = configOf(apiWith({ 'multipart/form-data': { schema: object({ scan }) } }, {}, '3.1.0'));
    const value = { scan: several ? [photo, paper] : [photo] };
    expect(config.fields[0].type).toBe('file');
    expect(await validateData(config, value)).toEqual({ ok: true, value });
  });

  it('keeps the address that a stored record has in its place', async () => {
    const config = configOf(apiWith({ 'multipart/form-data': { schema: object({ name: text, logo: binary }) } }));
    await expectKept(config, { name: 'Ann', logo: '/media/logo.png' });
  });

  it('stays a text where it is encoded as one', async () => {
    const schema = object({ logo: { ...text, contentMediaType: 'image/png', contentEncoding: 'base64' } });
    await expectKept(configOf(apiWith({ 'multipart/form-data': { schema } }, {}, '3.1.0')), { logo: 'YQ==' });
  });
});

describe('a document', () => {
  it('may be far larger than any form', async () => {
    const Unused = { enum: new Array(2_000_000).fill(0) };
    const { config, diagnostics } = fromOpenApi(api(object({ a: text }), { Unused }), { operation: 'save' });
    expect(diagnostics).toEqual([]);
    expect(shownPaths(await open(config))).toEqual(['a']);
  });

  it('may have had its references resolved', async () => {
    const Node = object({ name: text });
    Object.assign(Node.properties, { nodes: { type: 'array', items: Node } });
    const { config, diagnostics } = fromOpenApi(api(Node, { Node }), { operation: 'save' });
    expect(diagnostics).toEqual([]);
    await expectKept(config, { nodes: [{ nodes: [{ name: 'deep' }] }] });
  });

  it('that holds itself, or doubles at each level, is past a limit', () => {
    const ring = object({});
    Object.assign(ring.properties, { ring });
    const doubling = Array.from({ length: 40 }).reduce((inner) => object({ a: inner, b: inner }), text);
    expect([ring, doubling].flatMap((schema) => diagnosticsOf(api(schema)))).toEqual(['error limit ', 'error limit ']);
  });

  it('with anything in place of any of its parts is never thrown on', () => {
    const discriminator = { propertyName: 'kind', mapping: { a: 'A' } };
    const A = { allOf: [ref('Base'), object({ files: { items: binary }, id: { readOnly: true } }, 'id')] };
    const source = api(ref('Base'), {
      Base: { ...object({ kind: { enum: ['a'] } }), discriminator, nullable: true },
      A,
    });
    let tried = 0;
    const spoil = (holder: Record<string, unknown>) => {
      for (const [key, value] of Object.entries(holder)) {
        for (holder[key] of [null, 1, '__proto__', [null], { $ref: '#/components/schemas/A' }, { toString: 1 }]) {
          expect(fromOpenApi(source, { operation: 'save' }).config.fields).toBeInstanceOf(Array);
          tried++;
        }
        holder[key] = value;
        if (typeof value === 'object') spoil(value as Record<string, unknown>);
      }
    };
    spoil(source);
    expect(tried).toBeGreaterThan(200);
  });
});
