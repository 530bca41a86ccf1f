import * as fc from 'fast-check';

/** A schema, and values that are mostly valid for it. */
export interface Sampled {
  readonly schema: Record<string, unknown>;
  readonly samples: fc.Arbitrary<unknown>;
}

const word = fc.constantFrom('a', 'ab', 'abc', 'abcd', 'Zebra 7', 'añb');
const whole = fc.integer({ min: -2, max: 12 });
const anything = fc.constantFrom<unknown[]>(null, '', 'ab', '7', 7, false, [], [1, 'a'], {}, { a: 1 });
const sampled = (schema: Sampled['schema'], samples: Sampled['samples']): Sampled => ({ schema, samples });

const leaf = fc.constantFrom(
  sampled({ type: 'string' }, word),
  sampled({ type: 'string', minLength: 2 }, word),
  sampled({ type: 'string', default: 'abc' }, word),
  sampled({ type: 'integer', minimum: 0, maximum: 10 }, whole),
  sampled({ type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 10 }, fc.oneof(whole, fc.constant(2.5))),
  sampled({ type: 'number', multipleOf: 0.5 }, fc.oneof(whole, fc.constant(2.5))),
  sampled({ type: 'boolean' }, fc.boolean()),
  sampled({ enum: ['a', 'ab', 3] }, fc.constantFrom('a', 'ab', 3)),
  sampled({ const: 'a' }, fc.constant('a')),
  sampled({ type: ['string', 'null'] }, fc.option(word)),
  sampled({ type: 'string', maxLength: 3, pattern: '^a' }, word),
  sampled({ type: 'string', format: 'email' }, fc.constant('ann@example.com')),
  sampled({ type: 'string', format: 'date' }, fc.constant('2030-01-31')),
  sampled({ type: 'string', format: 'date-time' }, fc.constant('2030-01-31T09:30:00Z')),
  sampled({ type: 'string', not: { const: 'ab' } }, word),
  sampled({ const: true }, fc.constant(true)),
  sampled({ type: 'null' }, fc.constant(null)),
  sampled({ anyOf: [{ type: 'integer' }, { type: 'null' }] }, fc.option(whole)),
  sampled({ type: 'array', uniqueItems: true, minItems: 1, items: { enum: ['a', 'b'] } }, fc.subarray(['a', 'b'])),
  sampled({ type: 'string' }, fc.constantFrom('', ' ', 'two\nlines')),
  sampled({ type: 'string', default: 'abc' }, fc.constantFrom('', 'abc')),
  sampled({ type: 'boolean', default: true }, fc.boolean()),
  sampled({ type: ['integer', 'null'], default: 3 }, fc.option(whole)),
  sampled({ type: 'string', readOnly: true }, word),
  sampled({ type: 'string', format: 'time' }, fc.constantFrom('09:30:00Z', '23:08:07.5+05:30')),
  sampled({ enum: ['', 'a', null, [1]] }, fc.constantFrom('', 'a', null, [1])),
  sampled({ type: 'array', items: { type: 'string' }, default: ['a'] }, fc.subarray(['a', ''])),
  sampled({ type: 'object' }, fc.constantFrom({}, { a: [''] })),
  sampled({}, anything),
  sampled({ minLength: 2 }, anything),
  sampled({ properties: { a: { type: 'integer' } }, required: ['a'] }, anything),
);

function objectOf(entries: readonly (readonly [string, Sampled, boolean])[], extra: object = {}): Sampled {
  const requiredKeys = entries.filter(([, , required]) => required).map(([key]) => key);
  const properties = Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]));
  const samples = Object.fromEntries(entries.map(([key, { samples }]) => [key, samples]));
  return sampled(
    { type: 'object', properties, required: requiredKeys, ...extra },
    fc.record(samples, { requiredKeys, noNullPrototype: true }),
  );
}

const joined = (...parts: Sampled['samples'][]) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const plain = { noNullPrototype: true };
const nothing = fc.constant({});

function objects(value: fc.Arbitrary<Sampled>, keys: string[]): fc.Arbitrary<Sampled> {
  const entry = fc.tuple(fc.constantFrom(...keys), value, fc.boolean());
  return fc.uniqueArray(entry, { minLength: 1, maxLength: 3, selector: ([key]) => key }).map((list) => objectOf(list));
}

function lists(item: fc.Arbitrary<Sampled>): fc.Arbitrary<Sampled> {
  return fc
    .tuple(item, fc.constantFrom({}, { minItems: 2 }, { maxItems: 2 }))
    .map(([{ schema, samples }, limits]) =>
      sampled({ type: 'array', items: schema, ...limits }, fc.array(samples, { maxLength: 3 })),
    );
}

/** Objects whose keys depend on one another. */
function combined(value: fc.Arbitrary<Sampled>): fc.Arbitrary<Sampled> {
  const tag = (name: string) => objectOf([['kind', sampled({ const: name }, fc.constant(name)), true]]);
  const [on, off] = [tag('on'), tag('off')];
  const toggle = objectOf([['kind', sampled({ enum: ['on', 'off'] }, nothing), true]]).schema;
  return fc
    .tuple(objects(value, ['a', 'b']), objects(value, ['c', 'd']), objects(value, ['d', 'e f']))
    .chain(([base, left, right]) => {
      const either = fc.oneof(left.samples, right.samples);
      const tagged = joined(
        base.samples,
        fc.oneof(joined(on.samples, left.samples), joined(off.samples, right.samples)),
      );
      const pair = [left.schema, right.schema];
      return fc.constantFrom(
        sampled({ ...base.schema, additionalProperties: false }, base.samples),
        sampled({ allOf: [base.schema, left.schema] }, joined(base.samples, left.samples)),
        sampled({ ...base.schema, anyOf: pair }, joined(base.samples, either)),
        sampled({ ...base.schema, oneOf: pair }, joined(base.samples, either)),
        sampled(
          { ...base.schema, oneOf: [{ allOf: [on.schema, left.schema] }, { allOf: [off.schema, right.schema] }] },
          tagged,
        ),
        sampled({ allOf: [base.schema, toggle], if: on.schema, then: left.schema, else: right.schema }, tagged),
        sampled(
          { ...base.schema, dependentSchemas: { a: left.schema } },
          joined(base.samples, fc.oneof(nothing, left.samples)),
        ),
        sampled({ ...base.schema, dependentRequired: { a: ['b'] } }, base.samples),
        sampled({ ...base.schema, anyOf: pair }, joined(base.samples, left.samples, right.samples)),
        sampled(
          { ...base.schema, if: { required: ['a'] }, then: left.schema, else: right.schema },
          joined(base.samples, either),
        ),
        sampled({ if: base.schema, then: left.schema, else: right.schema }, joined(base.samples, either)),
        sampled(base.schema, joined(base.samples, left.samples)),
        sampled(
          { ...base.schema, additionalProperties: left.schema },
          joined(base.samples, fc.dictionary(fc.constantFrom('x', 'y.z'), left.samples, plain)),
        ),
      );
    });
}

function unions(value: fc.Arbitrary<Sampled>): fc.Arbitrary<Sampled> {
  return fc
    .tuple(
      fc.constantFrom('anyOf', 'oneOf'),
      fc.array(fc.oneof(value, objects(value, ['a', 'b']), lists(value)), { minLength: 2, maxLength: 3 }),
    )
    .map(([keyword, all]) =>
      sampled({ [keyword]: all.map(({ schema }) => schema) }, fc.oneof(...all.map(({ samples }) => samples))),
    );
}

/** Maps, and objects with more keys than they declare. */
function withEntries(value: fc.Arbitrary<Sampled>): fc.Arbitrary<Sampled> {
  return fc.tuple(fc.option(objects(leaf, ['a', 'b'])), value).chain(([declared, { schema, samples }]) => {
    const entries = fc.dictionary(fc.constantFrom('x1', 'x.2', 'other'), samples, plain);
    const own = { type: 'object', ...declared?.schema };
    return fc
      .constantFrom(
        { additionalProperties: schema },
        { patternProperties: { '^x': schema } },
        { patternProperties: { '^x': schema, '^o': schema }, additionalProperties: false },
      )
      .map((rest) => sampled({ ...own, ...rest }, joined(declared?.samples ?? nothing, entries)));
  });
}

function tuples(value: fc.Arbitrary<Sampled>): fc.Arbitrary<Sampled> {
  return fc.tuple(value, value, value, fc.nat(2), fc.nat(2)).map(([a, b, rest, minItems, end]) =>
    sampled(
      {
        type: 'array',
        prefixItems: [a.schema, b.schema],
        minItems,
        ...[{}, { items: false }, { items: rest.schema }][end],
      },
      fc
        .tuple(fc.tuple(a.samples, b.samples, rest.samples), fc.nat(3))
        .map(([items, length]) => items.slice(0, length)),
    ),
  );
}

function values(depth: number): fc.Arbitrary<Sampled> {
  if (!depth) return leaf;
  const inner = values(depth - 1);
  return fc.oneof(
    { arbitrary: leaf, weight: 6 },
    objects(inner, ['a', 'b.c', 'locale']),
    lists(fc.oneof(leaf, objects(inner, ['a', 'b']))),
    combined(leaf),
    leaf.map(({ schema, samples }) =>
      sampled(
        { type: 'object', additionalProperties: schema },
        fc.dictionary(word, samples, { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
      ),
    ),
    fc
      .tuple(leaf, leaf)
      .map(([a, b]) =>
        sampled({ type: 'array', prefixItems: [a.schema, b.schema], items: false }, fc.tuple(a.samples, b.samples)),
      ),
    fc.constant(sampled({ type: ['string', 'number', 'boolean'] }, fc.oneof(word, whole, fc.boolean()))),
    unions(inner),
    lists(unions(inner)),
    lists(inner),
    withEntries(fc.oneof(inner, unions(inner))),
    tuples(inner),
    objects(inner, ['a', 'b']).map(({ schema, samples }) =>
      sampled({ ...schema, type: ['object', 'null'] }, fc.option(samples)),
    ),
  );
}

export const anySchema = fc.oneof(
  objects(values(2), ['a', 'b', 'c']),
  combined(values(1)),
  withEntries(values(1)).filter(({ schema }) => 'properties' in schema),
);

/** What people and programs get wrong. */
export const junk = fc.constantFrom<unknown[]>(
  null,
  '',
  ' ',
  'a',
  '7',
  'x@y',
  '👩‍👩‍👧',
  0,
  -1,
  2.3,
  99,
  true,
  false,
  [],
  [''],
  [null],
  ['a', 'a'],
  {},
  { a: 1 },
);

/** A value with one place in it replaced, or removed by `undefined`. */
export function spoil(value: unknown, route: readonly number[], replacement: unknown): unknown {
  if (!route.length || typeof value !== 'object' || !value) return replacement;
  const entries = Object.entries(Array.isArray(value) ? value : { a: undefined, c: undefined, ...value });
  const spoilt = entries
    .map(([key, item], index) => [
      key,
      index === route[0] % entries.length ? spoil(item, route.slice(1), replacement) : item,
    ])
    .filter(([, item]) => item !== undefined);
  return Array.isArray(value) ? spoilt.map(([, item]) => item) : Object.fromEntries(spoilt);
}
