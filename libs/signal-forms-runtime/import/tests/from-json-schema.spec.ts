import { fromJsonSchema } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import type { ArrayField } from 'signal-forms-runtime/core';
import { describe, expect, it } from 'vitest';
import { errorsOf, open, shownPaths, submitted, throughJson, verdicts } from './imported-form';

const text = { type: 'string' };
const object = (properties: object, required: string[] = [], rest = {}) => ({
  type: 'object',
  properties,
  required,
  ...rest,
});
const configOf = (schema: unknown) => throughJson(fromJsonSchema(schema).config);
const formOf = (schema: unknown, value?: unknown) => open(configOf(schema), value);
const diagnosticsOf = (schema: unknown) =>
  fromJsonSchema(schema).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);

async function expectKept(schema: unknown, value: unknown) {
  expect(await verdicts(configOf(schema), value)).toEqual([
    { ok: true, value },
    { ok: true, value },
  ]);
}

async function expectRefused(schema: unknown, value: unknown) {
  expect(await verdicts(configOf(schema), value)).toMatchObject([{ ok: false }, { ok: false }]);
}

describe('values of a JSON Schema', () => {
  it('get labels, hints, defaults and rules of our own', async () => {
    const form = await formOf(
      object(
        {
          fullName: { ...text, description: 'As in your passport', minLength: 2 },
          age: { type: 'integer', title: 'Years', exclusiveMinimum: 0, multipleOf: 2, default: 4 },
          mail: { ...text, format: 'email' },
          born: { ...text, format: 'date' },
          id: { ...text, readOnly: true },
        },
        ['fullName'],
      ),
    );
    expect(shownPaths(form).map((path) => `${form.field(path).label()} ${form.field(path).type}`)).toEqual([
      ...['Full name input', 'Years number', 'Mail input', 'Born datepicker', 'Id input'],
    ]);
    expect(form.field('fullName').props()['hint']).toBe('As in your passport');
    expect(form.field('id').readonly()).toBe(true);
    expect(await errorsOf(form)).toEqual(['fullName:required']);
    form.patch({ fullName: 'A', age: -0.5, mail: 'nobody' });
    expect(await errorsOf(form)).toEqual([
      'fullName:minLength',
      'age:integer',
      'age:greaterThan',
      'age:step',
      'mail:email',
    ]);
  });

  it('show braces in a title as they were written', async () => {
    const form = await formOf(object({ a: { title: 'Use {{name}}', enum: ['{{x}}'] } }));
    expect([form.field('a').label(), form.field('a').options()[0].label]).toEqual(['Use {{name}}', '{{x}}']);
  });

  it('accept an unticked box for a required boolean, and want a tick for const true', async () => {
    const form = await formOf(
      object({ news: { type: 'boolean' }, terms: { type: 'boolean', const: true }, extra: { type: 'boolean' } }, [
        'news',
        'terms',
      ]),
    );
    expect(await errorsOf(form)).toEqual(['terms:required']);
    form.field('terms').edit(true);
    expect(await submitted(form)).toEqual({ news: false, terms: true });
  });

  it('submit null for an empty nullable one, a required const unseen, and nothing for an empty optional one', async () => {
    const form = await formOf(
      object({ a: { type: ['integer', 'null'] }, b: { const: 'v1' }, c: text, d: { type: 'null' } }, ['a', 'b', 'd']),
    );
    expect(shownPaths(form)).toEqual(['a', 'c']);
    expect(await submitted(form)).toEqual({ a: null, b: 'v1', d: null });
  });

  it('offer titled constants as options, and refuse a loaded value that is none of them', async () => {
    const schema = object({
      size: {
        oneOf: [
          { const: 1, title: 'Small' },
          { enum: [2], title: 'Large' },
        ],
      },
    });
    const form = await formOf(schema);
    expect(form.field('size').options()).toMatchObject([
      { value: 1, label: 'Small' },
      { value: 2, label: 'Large' },
    ]);
    await expectRefused(schema, { size: 3 });
  });

  it('read the spellings of draft 4 and OpenAPI', async () => {
    const schema = {
      properties: {
        a: { type: 'number', minimum: 0, exclusiveMinimum: true, required: true },
        b: { ...text, nullable: true, title: null },
      },
    };
    expect(diagnosticsOf(schema)).toEqual([]);
    await expectKept(schema, { a: 1, b: null });
    await expectRefused(schema, { a: 0 });
    await expectRefused(schema, {});
  });

  it("follow a widget of ngx-formly's, and report the rest of it", () => {
    const schema = object({
      a: { enum: ['x'], widget: { formlyConfig: { type: 'radio', props: { label: 'Pick' }, hooks: {} } } },
    });
    expect(configOf(schema).fields).toMatchObject([{ type: 'radio', label: 'Pick' }]);
    expect(diagnosticsOf(schema)).toEqual(['warning unsupported properties.a.widget.formlyConfig.hooks']);
  });
});

describe('objects and lists', () => {
  const address = object({ street: text, city: text }, ['street', 'city']);

  it('ask nothing of an optional object until something in it is filled', async () => {
    const form = await formOf(object({ address, tags: { type: 'array', items: text, minItems: 2 } }));
    expect(await submitted(form)).toEqual({});
    form.field('address.city').edit('Oslo');
    (form.field('tags') as ArrayField).add('a');
    expect(await errorsOf(form)).toEqual(['address.street:required', 'tags:minItems']);
  });

  it('report text that does not parse, and a blank added row, where all else is empty', async () => {
    const form = await formOf(
      object({ size: object({ cm: { type: 'number' } }), rows: { type: 'array', items: address } }),
    );
    form.field('size.cm').editText('12x');
    (form.field('rows') as ArrayField).add();
    expect(await errorsOf(form)).toEqual(['size.cm:parse', 'rows.0.street:required', 'rows.0.city:required']);
  });

  it('submit null for an empty nullable object, and carry a free one through a server', async () => {
    const schema = object({ home: { anyOf: [address, { type: 'null' }] }, free: { type: 'object' } }, ['home', 'free']);
    expect(await submitted(await formOf(schema))).toEqual({ home: null, free: {} });
    await expectKept(schema, { home: null, free: { note: '', deep: [{ a: null }] } });
  });

  it('join $ref and allOf, with the tightest limits', async () => {
    const form = await formOf(
      { $defs: { address }, allOf: [{ $ref: '#/$defs/address' }, object({ city: { minLength: 3 }, zip: text })] },
      { city: 'A' },
    );
    expect(shownPaths(form)).toEqual(['street', 'city', 'zip']);
    expect(await errorsOf(form)).toEqual(['street:required', 'city:minLength']);
  });

  it('find a definition by $anchor, by $id and by an escaped pointer', async () => {
    const $defs = { one: { $anchor: 'n', type: 'number' }, two: { $id: 'flag.json', type: 'boolean' }, 'a/b c': text };
    const schema = object({ a: { $ref: '#n' }, b: { $ref: 'flag.json' }, c: { $ref: '#/$defs/a~1b%20c' } }, [], {
      $defs,
      maxProperties: 3,
    });
    await expectKept(schema, { a: 1, b: true, c: 'x' });
  });

  it('make a definition of rows that recur, and so edit them at any depth', async () => {
    const schema = object({ name: text, children: { type: 'array', items: { $ref: '#' } } }, ['name']);
    const tree = (depth: number, leaf: object): object =>
      depth ? { name: 'n', children: [tree(depth - 1, leaf)] } : leaf;
    expect(diagnosticsOf(schema)).toEqual([]);
    expect(Object.keys(configOf(schema).definitions)).toHaveLength(1);
    const form = await formOf(schema, tree(9, { name: 'leaf' }));
    form.field(`${'children.0.'.repeat(9)}name`).edit('edited');
    expect(await submitted(form)).toEqual(tree(9, { name: 'edited' }));
    await expectKept(schema, tree(9, { name: 'leaf' }));
    await expectRefused(schema, tree(9, { name: 1 }));
    await expectRefused(schema, tree(9, {}));
  });

  it('unroll a recursion with no list in it five levels, and keep and check what lies deeper', async () => {
    const schema = object({ name: text, next: { $ref: '#' } }, ['name']);
    const chain = (depth: number, leaf: object): object => (depth ? { name: 'n', next: chain(depth - 1, leaf) } : leaf);
    expect(fromJsonSchema(schema).diagnostics).toMatchObject([
      { code: 'not-editable', message: expect.stringContaining('5 levels') },
    ]);
    await expectKept(schema, chain(9, { name: 'leaf' }));
    await expectRefused(schema, chain(9, { name: 1 }));
  });

  it('give each place of a tuple its own field', async () => {
    const schema = object({
      row: { type: 'array', items: [text, { type: 'boolean' }], additionalItems: { type: 'number' } },
    });
    const form = await formOf(schema, { row: ['a', true, 3] });
    expect(shownPaths(form).map((path) => form.field(path).type)).toEqual(['input', 'select', 'number']);
    await expectKept(schema, { row: ['a', false, 3, 4] });
    expect(await submitted(await formOf(schema))).toEqual({});
  });

  it('make a multiple choice of unique enum items, and mark repeated rows', async () => {
    const schema = object({
      a: { type: 'array', uniqueItems: true, items: { enum: [1, 2] } },
      b: { type: 'array', uniqueItems: true, items: text },
    });
    const form = await formOf(schema, { a: [2], b: ['x', 'x'] });
    expect(form.field('a').type).toBe('multi-checkbox');
    expect(await errorsOf(form)).toEqual(expect.arrayContaining(['b.0:unique', 'b.1:unique']));
  });

  it('edit a map as rows of a key and a value', async () => {
    const schema = object({
      headers: { type: 'object', additionalProperties: text, propertyNames: { pattern: '^[a-z.]+$' } },
    });
    const form = await formOf(schema, { headers: { 'a.b': '' } });
    (form.field('headers') as ArrayField).add({ key: 'accept', value: 'json' });
    expect(await submitted(form)).toEqual({ headers: { 'a.b': '', accept: 'json' } });
    form.field('headers.1.key').edit('A');
    expect(await errorsOf(form)).toContain('headers.1.key:pattern');
  });

  it('start a map with its default', async () => {
    const schema = object({ env: { additionalProperties: text, default: { mode: 'dev' } } });
    expect(await submitted(await formOf(schema))).toEqual({ env: { mode: 'dev' } });
  });

  it('put a root that is no object under "value"', async () => {
    const schema = {
      type: 'array',
      items: { $ref: '#/$defs/n' },
      contains: { const: 2 },
      $defs: { n: { type: 'number' } },
    };
    expect(diagnosticsOf(schema)).toEqual(['warning wrapped-root ']);
    await expectKept(schema, { value: [1, 2] });
    await expectRefused(schema, { value: [1] });
  });
});

describe('unions', () => {
  const auth = {
    oneOf: [
      object({ kind: { const: 'basic' }, user: text, secret: { ...text, minLength: 8 } }, ['kind', 'user'], {
        title: 'Password',
      }),
      object({ kind: { const: 'token' }, secret: text }, ['kind', 'secret'], { title: 'Token' }),
    ],
  };

  it('switch by the key that tells their branches apart', async () => {
    const form = await formOf(object({ auth }, ['auth']));
    expect(await errorsOf(form)).toEqual(['auth.kind:required']);
    expect(
      form
        .field('auth.kind')
        .options()
        .map(({ label }) => label),
    ).toEqual(['Password', 'Token']);
    form.field('auth.kind').edit('basic');
    form.field('auth.user').edit('ann');
    expect(shownPaths(form)).toEqual(['auth.kind', 'auth.user', 'auth.secret']);
    form.field('auth.kind').edit('token');
    form.field('auth.secret').edit('t');
    expect(await submitted(form)).toEqual({ auth: { kind: 'token', secret: 't' } });
  });

  it('get a selector that is not submitted, and that a loaded or sent value sets', async () => {
    const either = { anyOf: [object({ name: text }), object({ code: text })] };
    const form = await formOf(either, { code: 'x' });
    expect(shownPaths(form)).toEqual(['_variant', 'code']);
    form.field('_variant').edit(0);
    form.field('name').edit('Ann');
    expect(await submitted(form)).toEqual({ name: 'Ann' });
    await expectKept(object({ rows: { type: 'array', items: either } }), { rows: [{ code: 'x' }, { name: 'y' }] });
  });

  it.each([['a'], [0], [false], [['a']], [{ x: 'a' }]])('pick the kind of control that %j needs', async (value) => {
    const kinds = [text, { type: 'number' }, { type: 'boolean' }, { type: 'array', items: text }, object({ x: text })];
    await expectKept(object({ a: { oneOf: kinds } }), { a: value });
  });

  it('let a row be added to a list that shares its key with another case, inside a row', async () => {
    const rows = { type: 'array', items: object({ a: { type: ['string', 'array'], items: text } }) };
    const form = await formOf(object({ rows }), { rows: [{ a: ['x'] }] });
    await form.field('rows.0.a__add').press();
    expect(form.field('rows.0.a').value()).toEqual(['x', '']);
  });

  it('say which keys would do when branches only require them', async () => {
    const form = await formOf(
      object({ mail: text, phone: text }, [], { anyOf: [{ required: ['mail'] }, { required: ['phone'] }] }),
    );
    expect(shownPaths(form)).toEqual(['mail', 'phone']);
    expect(form.errors()).toMatchObject([{ path: '', message: 'Fill in mail, or phone' }]);
  });
});

describe('conditions', () => {
  const inUs = { properties: { country: { const: 'US' } } };
  const country = { enum: ['US', 'DE'] };

  it('show the fields of then and else, and keep what was typed where only rules change', async () => {
    const then = object({ state: text, zip: { pattern: '^\\d{5}$' } }, ['state']);
    const form = await formOf(
      object({ country, zip: text }, ['country'], { if: inUs, then, else: object({ vat: text }) }),
      { country: 'DE', zip: 'x' },
    );
    expect([shownPaths(form), await errorsOf(form)]).toEqual([['country', 'zip', 'vat'], []]);
    form.field('country').edit('US');
    expect([shownPaths(form), await errorsOf(form)]).toEqual([
      ['country', 'zip', 'state'],
      ['zip:pattern', 'state:required'],
    ]);
  });

  it('change the control of a key that a branch narrows', async () => {
    const schema = object({ country, state: text }, ['country'], {
      if: inUs,
      then: { properties: { state: { enum: ['NY'] } } },
    });
    const form = await formOf(schema, { country: 'DE' });
    expect(form.field('state').type).toBe('input');
    form.field('country').edit('US');
    expect(form.field('state').type).toBe('select');
    await expectKept(schema, { country: 'US', state: 'NY' });
  });

  it('follow dependencies, whatever the keys are called', async () => {
    const dependencies = { 'Card no': ['locale'], locale: object({ zip: text }, ['zip']) };
    const form = await formOf(object({ 'Card no': { type: 'number' }, locale: text }, [], { dependencies }));
    expect([shownPaths(form), await errorsOf(form)]).toEqual([['Card no', 'locale'], []]);
    form.field('Card no').edit(0);
    expect(await errorsOf(form)).toEqual(['locale:required']);
    form.field('locale').edit('de');
    expect(await errorsOf(form)).toEqual(['zip:required']);
  });

  it('look inside an object, also at a key that it does not declare', async () => {
    const inside = {
      properties: { home: { properties: { country: { const: 'US' }, other: { const: 1 } }, required: ['country'] } },
      required: ['home'],
    };
    const form = await formOf(object({ home: object({ country }) }, [], { if: inside, then: object({ state: text }) }));
    expect(shownPaths(form)).toEqual(['home.country']);
    form.field('home.country').edit('US');
    expect(shownPaths(form)).toEqual(['home.country', 'state']);
  });

  it('leave an "if" that no expression can follow to the schema', async () => {
    const schema = object({ id: text }, ['id'], {
      if: { properties: { id: { format: 'uuid' } } },
      else: object({ note: text }, ['note']),
    });
    expect(diagnosticsOf(schema)).toEqual(['warning approximated if']);
    expect(await errorsOf(await formOf(schema, { id: 'x' }))).toEqual(['note:schema']);
  });
});

describe('what cannot be converted', () => {
  it.each([
    [object({ a: { ...text, minLenght: 1 } }), 'warning unsupported properties.a.minLenght'],
    [object({ a: { ...text, minLength: '1' } }), 'error invalid-source properties.a.minLength'],
    [object({ a: { ...text, pattern: '(' } }), 'error invalid-source properties.a.pattern'],
    [object({ a: { ...text, $ref: 'https://example.com/a.json' } }), 'error unresolved-ref properties.a.$ref'],
    [object({ a: text, '': text }), 'warning invalid-key properties[""]'],
    [object({ a: text, constructor: text }, ['constructor']), 'error invalid-key properties.constructor'],
    [object({ a: { ...text, default: 1 } }), 'warning invalid-default properties.a'],
    [object({ a: {} }), 'warning untyped properties.a'],
    [object({ a: { type: 'object' } }), 'warning not-editable properties.a'],
    [false, 'error unsatisfiable '],
    ['{}', 'error invalid-source '],
  ])('in %j is reported', (schema, diagnostic) => {
    expect(diagnosticsOf(schema)).toEqual([diagnostic]);
  });

  it('is still enforced', async () => {
    await expectRefused(object({ a: { ...text, $ref: 'other.json' } }), { a: 'x' });
    await expectRefused(object({ a: text, 'a.b': text }, ['a.b']), { a: 'x' });
    await expectRefused(object({ a: { ...text, maxLength: 1 } }), { a: '👩‍👩‍👧' });
    await expectRefused(object({ a: { type: 'number' } }), { a: '42' });
    await expectRefused(false, {});
  });
});

describe('overrides', () => {
  const schema = object({
    lines: { type: 'array', items: object({ note: { ...text, description: 'Why' } }, ['note'], { title: 'Line' }) },
  });

  it('change a field by its path, and merge props', async () => {
    const { config } = fromJsonSchema(schema, {
      overrides: { 'lines.*.note': { type: 'textarea', props: { rows: 4 } } },
    });
    const note = (await open(config, { lines: [{}] })).field('lines.0.note');
    expect([note.type, note.props()]).toEqual(['textarea', { hint: 'Why', rows: 4 }]);
  });

  it('cannot loosen the schema', async () => {
    const { config } = fromJsonSchema(schema, { overrides: { 'lines.*.note': { required: false } } });
    expect(await validateData(config, { lines: [{}] })).toMatchObject({
      errors: [{ path: 'lines.0.note', kind: 'schema' }],
    });
  });

  it('report a path that names nothing', () => {
    const { diagnostics } = fromJsonSchema(schema, { overrides: { 'lines.*.nte': {} } });
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('lines.*.note') }]);
  });
});
