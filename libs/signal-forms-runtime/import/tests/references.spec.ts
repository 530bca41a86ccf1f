import { fromJsonSchema } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { errorsOf, open, throughJson } from './imported-form';

const [text, number] = [{ type: 'string' }, { type: 'number' }];
const accepts = async (schema: unknown, value: unknown, options = {}) =>
  (await validateData(throughJson(fromJsonSchema(schema, options).config), value)).ok;
const diagnosticsOf = (schema: unknown, options = {}) =>
  fromJsonSchema(schema, options).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);

describe('a dynamic reference', () => {
  const listOf = (id: string, item: object) => ({
    $id: id,
    $ref: 'list',
    $defs: { item: { $dynamicAnchor: 'item', ...item } },
  });
  const generic = {
    $id: 'https://example.test/root',
    properties: { names: { $ref: 'names' }, sizes: { $ref: 'sizes' }, any: { $ref: 'list' } },
    $defs: {
      list: {
        $id: 'list',
        type: 'array',
        items: { $dynamicRef: '#item' },
        $defs: { item: { $dynamicAnchor: 'item' } },
      },
      names: listOf('names', { ...text, not: { const: 'root' } }),
      sizes: listOf('sizes', number),
    },
  };

  it('leads to the outermost anchor of each use, in the fields and in the schema', async () => {
    const value = { names: ['a'], sizes: [1], any: [true] };
    const form = await open(throughJson(fromJsonSchema(generic).config), value);
    expect([form.field('names.0').type, form.field('sizes.0').type, await errorsOf(form)]).toEqual([
      'input',
      'number',
      [],
    ]);
    expect([await accepts(generic, value), await accepts(generic, { names: ['root'] })]).toEqual([true, false]);
  });

  it('is a plain one where its first target has no dynamic anchor', async () => {
    const list = {
      $id: 'list',
      type: 'array',
      items: { $dynamicRef: '#item' },
      $defs: { item: { $anchor: 'item', ...text } },
    };
    const schema = {
      properties: { a: { $ref: 'list' } },
      $defs: { list, outer: { $dynamicAnchor: 'item', ...number } },
    };
    expect([await accepts(schema, { a: ['x'] }), await accepts(schema, { a: [1] })]).toEqual([true, false]);
  });

  it('of draft 2019 leads to the outermost recursive anchor', async () => {
    const tree = {
      $id: 'tree',
      $recursiveAnchor: true,
      type: 'object',
      properties: { name: text, child: { $recursiveRef: '#' } },
    };
    const short = {
      $id: 'https://example.test/short',
      $ref: 'tree',
      properties: { name: { maxLength: 3 } },
      $defs: { tree },
    };
    const value = { name: 'a', child: { name: 'too long' } };
    expect([await accepts({ ...short, $recursiveAnchor: true }, value), await accepts(short, value)]).toEqual([
      false,
      true,
    ]);
  });

  it('that a hand-written jsonSchema leaves open accepts nothing', async () => {
    const result = await validateData({ fields: [], jsonSchema: generic }, {});
    expect(result).toMatchObject({ errors: [{ message: expect.stringContaining('fromJsonSchema') }] });
  });
});

it.each([
  ['http://json-schema.org/draft-07/schema#', 1, 'x'],
  ['https://json-schema.org/draft/2020-12/schema', 'x', 1],
])('an $id beside a $ref is read as %s says', async ($schema, right, wrong) => {
  const schema = {
    $schema,
    $id: 'https://example.test/a/',
    properties: { n: { $id: 'https://example.test/b/', $ref: 'n.json' } },
    definitions: { near: { $id: 'n.json', ...number }, far: { $id: 'https://example.test/b/n.json', ...text } },
  };
  expect([await accepts(schema, { n: right }), await accepts(schema, { n: wrong })]).toEqual([true, false]);
});

describe('other documents', () => {
  const schema = {
    properties: { home: { $ref: 'shared/address.json' }, tag: { $ref: 'https://example.test/tag#/$defs/short' } },
  };
  const documents = {
    'shared/address.json': { type: 'object', properties: { zip: { $ref: 'zip.json' } }, required: ['zip'] },
    'shared/zip.json': { ...text, title: 'Postcode', not: { const: '0' } },
    'by-its-id.json': {
      $id: 'https://example.test/tag',
      $defs: { short: { ...text, maxLength: 2 }, unused: { title: 'Unused' } },
    },
    'unused.json': { type: 'nonsense' },
  };

  it('are found by their URIs and their ids, and only what is used is kept', async () => {
    const { config, diagnostics } = fromJsonSchema(schema, { documents });
    expect([diagnostics, JSON.stringify(config).includes('Unused')]).toEqual([[], false]);
    const form = await open(throughJson(config), { home: { zip: '0' }, tag: 'abc' });
    expect([form.field('home.zip').label(), await errorsOf(form)]).toEqual([
      'Postcode',
      ['home.zip:schema', 'tag:maxLength'],
    ]);
  });

  it('have their own places in diagnostics, and one that is missing accepts nothing', async () => {
    const broken = { documents: { ...documents, 'shared/zip.json': { ...text, minLength: 'one', $ref: 'gone.json' } } };
    expect(diagnosticsOf(schema, broken)).toEqual([
      'error invalid-source documents["shared/zip.json"].minLength',
      'error unresolved-ref documents["shared/zip.json"].$ref',
    ]);
    expect(await accepts(schema, { home: { zip: '1' } }, broken)).toBe(false);
  });
});

it.each([
  [{ properties: { a: { ...text, formatMinimum: '2020-01-01' } } }, 'error unsupported properties.a.formatMinimum'],
  [{ properties: { a: text }, extends: { required: ['a'] } }, 'error unsupported extends'],
  [{ openapi: '3.1.0', paths: {} }, 'error invalid-source '],
])('what the form cannot judge in %j is an error', (schema, diagnostic) => {
  expect(diagnosticsOf(schema)).toEqual([diagnostic]);
});
