import * as fc from 'fast-check';
import { createForm, type FormConfig } from 'signal-forms-runtime/core';
import {
  fromDynamicJsonForm,
  fromJsonSchema,
  fromStandardSchema,
  type ImportResult,
} from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { throughJson } from './imported-form';

const settings = { seed: 9, numRuns: Number(process.env['FUZZ_RUNS'] ?? 300) };
const timeout = settings.numRuns * 100;

const name = fc.constantFrom(
  'a',
  'b',
  'c',
  'a b',
  'a.b',
  '',
  '__proto__',
  'constructor',
  'toString',
  'formValue',
  'type',
  '0',
  "'{{x}}\\",
  '_variant',
);
const noise = fc.oneof(name, fc.jsonValue({ maxDepth: 1 }));
/** Mostly what a key should hold, and now and then anything else. */
const mostly = (right: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: right, weight: 12 }, noise);
const few = (item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength: 3 });
const byName = (item: fc.Arbitrary<unknown>, key: fc.Arbitrary<string> = name) =>
  fc.array(fc.tuple(key, item), { maxLength: 3 }).map(Object.fromEntries);
const someOf = (keys: Record<string, fc.Arbitrary<unknown>>, maxLength = 5) =>
  fc
    .array(fc.oneof(...Object.entries(keys).map(([key, value]) => fc.tuple(fc.constant(key), mostly(value)))), {
      maxLength,
    })
    .map(Object.fromEntries);
const each = (keys: string, value: fc.Arbitrary<unknown>) =>
  Object.fromEntries(keys.split(' ').map((key) => [key, value]));
const pattern = fc.constantFrom('^a', '(', '\\_', '\\p{L}', '/', '[/]\n', '', '(?<n>a)\\k<n>');

function schemas(depth: number): fc.Arbitrary<unknown> {
  const inner = depth
    ? schemas(depth - 1)
    : fc.constantFrom({ type: 'string' }, { $ref: '#' }, { const: 1 }, true, false);
  const type = fc.constantFrom('object', 'array', 'string', 'integer', 'number', 'boolean', 'null');
  const keywords = someOf({
    ...each('items additionalItems additionalProperties propertyNames contains not if then else', inner),
    ...each('allOf anyOf oneOf prefixItems', few(inner)),
    ...each('$defs dependentSchemas patternProperties', byName(inner)),
    ...each(
      'minimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minProperties',
      fc.integer({ min: -1, max: 4 }),
    ),
    ...each('const default title description $id $anchor', noise),
    ...each('uniqueItems readOnly nullable', fc.boolean()),
    $ref: fc.constantFrom('#', '#/$defs/a', '#/properties/a', '#a', 'a', '#/%', '#/required'),
    dependencies: byName(fc.oneof(inner, few(name))),
    enum: few(noise),
    format: fc.constantFrom('date', 'email', 'toString', 'binary'),
    widget: someOf({
      formlyConfig: someOf({
        type: fc.constantFrom('radio', 'slider'),
        props: someOf(each('options label rows', few(noise))),
      }),
    }),
    pattern,
  });
  const common = fc.record(
    { type: fc.oneof(type, few(type)), properties: byName(inner), required: few(name), if: inner, then: inner },
    { requiredKeys: [] },
  );
  return fc.tuple(common, keywords).map(([usual, others]) => ({ ...usual, ...others }));
}

function controls(depth: number): fc.Arbitrary<unknown> {
  const path = fc.oneof(
    name,
    fc.constantFrom('a,x.0', 'a, x.[k,===,1].y', 'a,[,includes,"x"]', 'a,constructor', 'b.a', 'a,[,?,]'),
  );
  const tuple = fc.tuple(
    mostly(path),
    fc.constantFrom('===', '!==', '>', 'includes', 'notIncludes', '~'),
    mostly(path),
  );
  const operator = fc.constantFrom('&&', '||');
  const groupOf = (entry: fc.Arbitrary<unknown>) =>
    fc.tuple(operator, few(entry)).map(([key, list]) => ({ [key]: list }));
  const group = groupOf(fc.oneof(tuple, groupOf(tuple)));
  const rule = fc.constantFrom(
    'required',
    'requiredTrue',
    'email',
    'pattern',
    'min',
    'maxLength',
    'mine',
    'range',
    'custom',
    'toString',
  );
  const validators = few(
    fc.record(
      { name: mostly(rule), value: fc.oneof(noise, pattern), message: noise, flags: noise },
      { requiredKeys: ['name'] },
    ),
  );
  const source = fc
    .tuple(
      fc.constantFrom('/a', '/a/:a', 'x'),
      someOf({
        ...each('headers body method', byName(noise)),
        mapData: someOf({ contentPath: path, labelKey: path, valueKeys: few(path), slice: few(fc.nat(3)) }),
        trigger: someOf({ by: path, body: byName(path), debounceTime: fc.integer() }),
        filter: fc.record({ by: path, conditions: group }),
      }),
    )
    .map(([url, rest]) => ({ url, ...rest }));
  const keys = someOf({
    ...each('label description value hidden readonly', noise),
    ...each('validators asyncValidators', validators),
    conditions: byName(
      group,
      fc.constantFrom('control.hidden', 'control.disabled', 'validator.required', 'validator.mine', 'act'),
    ),
    options: someOf({
      data: few(someOf(each('label value', noise))),
      src: fc.oneof(name, source),
      autoSelectFirst: fc.boolean(),
    }),
    inputMask: someOf({
      mask: fc.constantFrom('Number', '00-aA[0]{x}\\', '/a/', '/(/', '`'),
      definitions: byName(noise),
      blocks: byName(noise),
      scale: fc.integer(),
    }),
    props: someOf(each('min max step placeholder multiple', noise)),
    layout: someOf(each('contentCollapsible hostClass', name)),
    ...(depth && { children: controls(depth - 1) }),
  });
  const type = fc.constantFrom(
    'text',
    'number',
    'select',
    'checkbox',
    'switch',
    'range',
    'date',
    'radio',
    'textarea',
    'mine',
  );
  return few(
    mostly(
      fc.tuple(mostly(name), type, keys).map(([formControlName, type, rest]) => ({ formControlName, type, ...rest })),
    ),
  );
}

/** The result is JSON, its diagnostics are whole, and no prototype was touched. */
function expectSound({ config, diagnostics }: ImportResult): FormConfig {
  for (const diagnostic of diagnostics) {
    expect(diagnostic).toEqual({
      code: expect.any(String),
      path: expect.any(String),
      message: expect.stringMatching(/\S/),
      severity: expect.stringMatching(/^(error|warning)$/),
    });
  }
  expect(Object.keys(Object.prototype)).toEqual([]);
  return throughJson(config);
}

describe('the importers', () => {
  it('give a result for anything at all', { timeout }, async () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    await fc.assert(
      fc.property(anything, (source) => {
        for (const convert of [fromJsonSchema, fromDynamicJsonForm, fromStandardSchema])
          expectSound(convert(source as never));
      }),
      settings,
    );
  });

  it('turn any tangle of keywords into a config that runs and gives a verdict', { timeout }, async () => {
    await fc.assert(
      fc.asyncProperty(schemas(2), byName(noise), async (schema, payload) => {
        const before = JSON.stringify(schema);
        const config = expectSound(fromJsonSchema(schema));
        expect(JSON.stringify(schema)).toBe(before);
        expect(await validateData(config, payload)).toHaveProperty('ok');
      }),
      settings,
    );
  });

  it('turn any list of controls into a config that runs', { timeout }, async () => {
    await fc.assert(
      fc.property(controls(1), (source) => createForm(expectSound(fromDynamicJsonForm(source))).destroy()),
      settings,
    );
  });
});

describe('a source past a limit', () => {
  const codes = ({ diagnostics }: ImportResult) => diagnostics.map(({ code, severity }) => `${severity} ${code}`);
  const chain = (count: number, link: (next: object) => object) => ({
    $ref: '#/$defs/0',
    $defs: {
      ...Array.from({ length: count }, (_, i) => link({ $ref: `#/$defs/${i + 1}` })),
      [count]: { type: 'string' },
    },
  });

  it('is refused when it holds itself', () => {
    const properties: Record<string, unknown> = {};
    properties['self'] = { properties };
    expect(codes(fromJsonSchema({ properties }))).toEqual(['error limit']);
    expect(codes(fromDynamicJsonForm([properties]))).toEqual(['error limit']);
  });

  it.each([
    ['fields', chain(24, (next) => ({ properties: { a: next, b: { ...next } } }))],
    [
      'branches',
      chain(24, (next) => ({ properties: { a: true }, if: { required: ['a'] }, then: next, else: { ...next } })),
    ],
    ['references', chain(20_000, (next) => next)],
  ])('is refused when a few definitions stand for endless %s, and its form accepts nothing', async (_, schema) => {
    const result = fromJsonSchema(schema);
    expect(codes(result)).toEqual(['error limit']);
    expect(await validateData(result.config, {})).toMatchObject({ ok: false });
  });

  it('is cut off where a form could not nest any deeper', () => {
    const result = fromJsonSchema(chain(100, (next) => ({ properties: { a: { type: 'array', items: next } } })));
    expect(codes(result)).toEqual(['warning approximated']);
    createForm(result.config).destroy();
  });

  it('is unrolled less deeply when its recursion branches widely', () => {
    const properties = Object.fromEntries([...'abcdefghij'].map((key) => [key, { $ref: '#' }]));
    const result = fromJsonSchema({ properties: { name: { type: 'string' }, ...properties } });
    expect(new Set(codes(result))).toEqual(new Set(['warning not-editable']));
    createForm(result.config).destroy();
  });
});
