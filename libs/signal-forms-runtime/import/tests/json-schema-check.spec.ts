import { describe, expect, it } from 'vitest';
import { open } from './imported-form';

/** The messages for `value`, which no field of the form has a rule for. */
async function messages(schema: unknown, value: unknown, rest = {}): Promise<string[]> {
  const form = await open(
    { fields: [{ key: 'a', type: 'hidden' }], jsonSchema: { properties: { a: schema }, ...rest } },
    { a: value },
  );
  return form.errors().map(({ message }) => message.replace(/^a: /, ''));
}

describe("a config's jsonSchema", () => {
  it.each([
    [{ type: ['integer', 'null'] }, 'x', 'Must be a whole number or empty'],
    [{ minimum: -1.5 }, -2, 'Must be at least -1.5'],
    [{ maximum: 1, exclusiveMaximum: true }, 1, 'Must be less than 1'],
    [{ multipleOf: 0.1 }, 0.35, 'Must be a multiple of 0.1'],
    [{ maxLength: 1 }, 'ab', 'Must have at most 1 character'],
    [{ minProperties: 2 }, { x: 1 }, 'Must have at least 2 entries'],
    [{ pattern: '^\\_' }, 'x', 'Does not have the required format'],
    [{ patternProperties: { '^\\_': false } }, { _x: 1 }, 'This is not allowed here'],
    [{ format: 'ipv4' }, 'x', 'Must be a valid ipv4'],
    [
      { uniqueItems: true },
      [
        { x: 1, y: 2 },
        { y: 2, x: 1 },
      ],
      'Must not have the same entry twice',
    ],
    [{ contains: { const: 1 } }, [2, 3], 'Has too few entries of the required kind'],
    [{ oneOf: [{ minimum: 1 }, { minimum: 2 }] }, 3, 'Fits more than one alternative, and must fit exactly one'],
    [{ anyOf: [{ type: 'number' }, { type: 'string', minLength: 2 }] }, 'x', 'Must have at least 2 characters'],
    [false, 1, 'This is not allowed here'],
  ])('%j refuses %j in plain words', async (schema, value, message) => {
    expect(await messages(schema, value)).toEqual([expect.stringContaining(message)]);
  });

  it('puts a missing key of the likeliest branch on its own field', async () => {
    const branch = (kind: string, key: string) => ({ properties: { kind: { const: kind } }, required: [key] });
    const fields = ['kind', 'a', 'b/ "c"'].map((key) => ({ key, type: 'input' }));
    const jsonSchema = { oneOf: [branch('x', 'a'), branch('y', 'b/ "c"')] };
    const form = await open({ fields, jsonSchema, options: { emptyValues: 'omit' } }, { kind: 'y' });
    expect(form.errors()).toMatchObject([{ path: 'b/ "c"', kind: 'schema', message: 'This is required' }]);
  });

  it('counts keywords beside a $ref only after draft 7', async () => {
    const [schema, definitions] = [{ $ref: '#/definitions/n', minimum: 5 }, { n: { type: 'number' } }];
    expect(await messages(schema, 1, { definitions, $schema: 'http://json-schema.org/draft-07/schema#' })).toEqual([]);
    expect(await messages(schema, 1, { definitions })).toEqual(['Must be at least 5']);
  });

  it('follows a reference under a dependency on "type", and leaves a frozen schema alone', async () => {
    const schema = Object.freeze({ dependencies: Object.freeze({ type: Object.freeze({ $ref: '#/$defs/two' }) }) });
    expect(await messages(schema, { type: 1 }, { $defs: { two: { minProperties: 2 } } })).toHaveLength(1);
    expect(await messages(schema, { type: 1, x: 2 }, { $defs: { two: { minProperties: 2 } } })).toEqual([]);
  });

  it('accepts a long list of unique items', async () => {
    expect(
      await messages(
        { uniqueItems: true },
        Array.from({ length: 20_000 }, (_, id) => ({ id })),
      ),
    ).toEqual([]);
  });

  it('refuses a value that it cannot check, and does not hang', async () => {
    const twice = (i: number) => ({ allOf: [{ $ref: `#/$defs/${i + 1}` }, { $ref: `#/$defs/${i + 1}` }] });
    const $defs = { ...Array.from({ length: 60 }, (_, i) => twice(i)), 60: true };
    for (const $ref of ['#/$defs/0', '#/properties/a', 'https://example.com/other.json']) {
      expect(await messages({ $ref }, 1, { $defs })).toEqual([expect.stringContaining('cannot be checked')]);
    }
  }, 30_000);
});
