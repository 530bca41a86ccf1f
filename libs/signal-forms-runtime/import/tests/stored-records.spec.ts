import { createForm, type ArrayField, type Field, type Form } from 'signal-forms-runtime/core';
import { fromJsonSchema, fromStandardSchema } from 'signal-forms-runtime/import';
import { validateData, visibleValue } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { expectUnchanged } from './fidelity';
import { errorsOf, open, shownFields, submitted, throughJson } from './imported-form';

const [text, number] = [{ type: 'string' }, { type: 'number' }];
const object = (properties: object, rest = {}) => ({ type: 'object', properties, ...rest });
const configOf = (schema: unknown, options = {}) => throughJson(fromJsonSchema(schema, options).config);
const formOf = (schema: unknown, value?: unknown) => open(configOf(schema), value);
const buttonsOf = (field: Field): Field[] => (field.role === 'button' ? [field] : field.children().flatMap(buttonsOf));
const entriesOf = (form: Form) => form.field('["...rest"]') as ArrayField;

describe('an empty value', () => {
  const lock = object({
    name: text,
    lock: { type: ['string', 'null'] },
    owner: { ...object({ id: text }), nullable: true },
  });

  it('that may be null is sent as null only once a stored one is cleared', async () => {
    expect(await submitted(await formOf(lock))).toEqual({});
    const base = { lock: 'ann', owner: { id: '7' } };
    const form = await formOf(lock, base);
    form.field('lock').editText('');
    form.field('owner.id').editText('');
    const changes = form.changes();
    const cleared = { lock: null, owner: null };
    expect(await submitted(form)).toEqual(cleared);
    expect(await validateData(configOf(lock), changes, { base, partial: true })).toEqual({ ok: true, value: cleared });
  });

  it.each([[{ name: 'a' }], [{ lock: null, owner: null }]])(
    'comes back from a server as %j was sent',
    async (value) => {
      expect(await validateData(configOf(lock), value)).toEqual({ ok: true, value });
    },
  );

  it('passes a required text only as it is stored, and only if the schema allows it', async () => {
    const schema = object({ a: text, b: text, c: { ...text, minLength: 1 } }, { required: ['a', 'b', 'c'] });
    await expectUnchanged(configOf(schema), { a: '', b: ' ', c: 'x' });
    const form = await formOf(schema, { a: '', b: 'x', c: '' });
    form.field('b').editText('');
    expect(await errorsOf(form)).toEqual(['b:required', 'c:required']);
    expect(await validateData(configOf(schema), { a: '', b: 'x', c: 'x' })).toMatchObject({ errors: [{ path: 'a' }] });
  });

  it("does not pass the caller's own rule", async () => {
    const config = configOf(object({ a: text }, { required: ['a'] }), { overrides: { a: { required: true } } });
    expect(await errorsOf(await open(config, { a: '' }))).toEqual(['a:required']);
  });

  it('passes under a Zod schema too', async () => {
    await expectUnchanged(fromStandardSchema(z.object({ a: z.string(), b: z.string().nullish() })).config, { a: '' });
  });
});

describe('a condition', () => {
  it('does not refuse a record for a default that the record lacks', async () => {
    const schema = object(
      { a: { ...text, default: 'x' }, b: { ...text, default: 'y' }, c: text, d: text },
      { dependentRequired: { a: ['b', 'c'] } },
    );
    await expectUnchanged(configOf(schema), { d: 'x' });
  });

  it('gets a field for a key that only it names', async () => {
    const schema = {
      if: { properties: { kind: { const: 'firm' } }, required: ['kind'] },
      then: { properties: { vat: text }, required: ['vat'] },
    };
    const form = await formOf(schema);
    form.field('kind').editText('firm');
    expect(await errorsOf(form)).toEqual(['vat:required']);
  });

  it('is not switched on by a box that was ticked and unticked', async () => {
    const schema = object({ gift: { type: 'boolean' }, note: text }, { dependentRequired: { gift: ['note'] } });
    const form = await formOf(schema);
    form.field('gift').edit(true);
    expect(await errorsOf(form)).toEqual(['note:required']);
    form.field('gift').edit(false);
    expect(await submitted(form)).toEqual({});
    await expectUnchanged(configOf(schema), { gift: false, note: 'x' });
  });
});

describe('keys besides the declared ones', () => {
  const schema = object({ name: text }, { additionalProperties: number });
  const base = { cpu: 1, name: 'a', '...': 20 };

  it('are edited, added and removed as rows, and stand in the object', async () => {
    const form = await formOf(schema, base);
    entriesOf(form).rows()[0].children()[1].editText('2');
    entriesOf(form).remove(1);
    entriesOf(form).add({ key: 'ram', value: 8 });
    const [value, changes] = [{ cpu: 2, name: 'a', ram: 8 }, form.changes()];
    expect([form.value(), changes]).toEqual([value, { '...rest': { cpu: 2, ram: 8 } }]);
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(configOf(schema), value, { base })).toEqual({ ok: true, value });
    expect(await validateData(configOf(schema), changes, { base, partial: true })).toEqual({ ok: true, value });
  });

  it('are patched one by one, in a form and on a server', async () => {
    const form = await formOf(schema, base);
    form.patch({ cpu: 4 });
    const value = { ...base, cpu: 4 };
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(configOf(schema), { cpu: 4 }, { base, partial: true })).toEqual({ ok: true, value });
  });

  it('outlive a snapshot and a newer record', async () => {
    const first = await formOf(schema, base);
    first.field('name').edit('b');
    const form = await open(configOf(schema), undefined, { snapshot: JSON.parse(JSON.stringify(first.snapshot())) });
    form.rebase({ ...base, gpu: 1 });
    expect(await submitted(form)).toEqual({ ...base, name: 'b', gpu: 1 });
    expect(visibleValue(configOf(schema), base)).toEqual(base);
  });

  it("cannot take a field's key, or one that no pattern allows", async () => {
    const form = await formOf(object({ 'x-id': text }, { patternProperties: { '^x-': text, '^y-': text } }));
    for (const key of ['x-id', 'z', 'y-1']) entriesOf(form).add({ key, value: 'v' });
    expect(await errorsOf(form)).toEqual(['["...rest"].0.key:unique', '["...rest"].1.key:pattern']);
  });

  it('come from base alone where no schema describes them', async () => {
    const config = configOf(object({ name: text }, { patternProperties: { '^x-': text } }));
    const result = await validateData(config, { 'x-a': 'new', id: 2, admin: true }, { base: { id: 1 } });
    expect(result).toEqual({ ok: true, value: { id: 1, 'x-a': 'new' } });
  });

  it.each([
    [{ additionalProperties: false }, 'The key "legacy" is not allowed here'],
    [{ unevaluatedProperties: false }, 'The key "legacy" is not allowed here'],
    [{ properties: { name: text, legacy: false } }, 'This is not allowed here'],
  ])('are named and can be removed where %j forbids them', async (rest, message) => {
    const [schema, base] = [object({ name: text }, rest), { name: 'a', legacy: [1] }];
    const form = await formOf(schema, base);
    expect(form.errors()).toMatchObject([{ path: '["...rest"].0.value', message }]);
    expect(form.field('["...rest"].0.key').text()).toBe('legacy');
    expect(buttonsOf(form.root).map(({ purpose }) => purpose)).toEqual(['remove']);
    await buttonsOf(form.root)[0].press();
    expect(await submitted(form)).toEqual({ name: 'a' });
    expect(await validateData(configOf(schema), { name: 'a' }, { base })).toEqual({ ok: true, value: { name: 'a' } });
    expect(await validateData(configOf(schema), base)).toEqual({ ok: true, value: { name: 'a' } });
  });

  it('may have dots, as declared ones may', async () => {
    const config = configOf(object({ log: object({ 'a.b': text }, { required: ['a.b'] }) }), {
      overrides: { 'log["a.b"]': { type: 'textarea' } },
    });
    const form = await open(config);
    form.field('log["a.b"]').edit('x');
    expect([form.field('log["a.b"]').type, await submitted(form)]).toEqual(['textarea', { log: { 'a.b': 'x' } }]);
  });

  it('need the key "...rest" and asRecord in a config', () => {
    expect(() => createForm({ fields: [{ key: '...rest', type: 'input' }] })).toThrow('cannot be a key');
    expect(() => createForm({ fields: [{ key: '...rest', type: 'array', rest: true }] })).toThrow('asRecord');
  });
});

describe('values of several types', () => {
  const step = {
    oneOf: [{ enum: ['stop'] }, number, object({ wait: number }, { title: 'pause' }), { type: 'array', items: text }],
  };

  it('each get their own kind of row, and a button', async () => {
    const form = await formOf(object({ steps: { type: 'array', items: step } }), { steps: [5, {}, 'stop', ['a']] });
    const rows = (form.field('steps') as ArrayField).rows;
    expect(rows().map(({ type }) => type)).toEqual(['number', 'group', 'select', 'array']);
    const adding = buttonsOf(form.root).filter(({ purpose }) => purpose === 'add');
    expect(adding.map((button) => button.label())).toEqual(['Add text', 'Add number', 'Add pause', 'Add list']);
    await adding[2].press();
    form.field('steps.4.wait').edit(2);
    expect(await submitted(form)).toEqual({ steps: [5, {}, 'stop', ['a'], { wait: 2 }] });
  });

  it('have a selector in an entry of a map', async () => {
    const form = await formOf(object({ env: { additionalProperties: { type: ['string', 'number'] } } }), {
      env: { port: 80, host: '' },
    });
    expect(shownFields(form.root).map(({ type }) => type)).toEqual([
      'input',
      'select',
      'number',
      'input',
      'select',
      'input',
    ]);
  });

  it('open in the right case of a union that is too large to test', async () => {
    const one = { enum: Array.from({ length: 900 }, (_, index) => `event_${index}`) };
    const form = await formOf(object({ on: { oneOf: [one, { type: 'array', items: one }] } }), { on: ['event_1'] });
    expect(form.field('on').type).toBe('array');
  });

  it.each([
    ['plain words', 'plain words'],
    ['7', 7],
    ['"7"', '7'],
    ['1.10', '1.10'],
    ['007', '007'],
    ['12345678901234567890', '12345678901234567890'],
    ['false', false],
    ['{"a":[1]}', { a: [1] }],
    ['"a\\nb"', 'a\nb'],
  ])('with no type read %s as %j, and show it so', async (typed, value) => {
    const form = await formOf(object({ a: {} }));
    form.field('a').editText(typed);
    form.field('a').blur();
    expect([form.field('a').text(), await submitted(form)]).toEqual([typed, { a: value }]);
  });

  it.each(['{a: 1}', '[1,', '[12345678901234567890]'])('with no type refuse %s, and keep the text', async (typed) => {
    const form = await formOf(object({ a: {}, b: text }, { required: ['a'] }), { a: null });
    form.field('a').editText(typed);
    expect([form.field('a').text(), form.errors()[0].message]).toEqual([typed, 'This is not valid JSON']);
  });
});

describe('a tuple', () => {
  const point = object({
    at: { type: 'array', prefixItems: [number, number, { ...number, default: 0 }], minItems: 2 },
  });

  it('has all its places, of which those past minItems may stay empty', async () => {
    const form = await formOf(point, { at: [1, 2] });
    expect(shownFields(form.root).map((field) => field.required())).toEqual([true, true, false]);
    form.field('at.0').edit(5);
    expect(await submitted(form)).toEqual({ at: [5, 2] });
    form.field('at.2').edit(9);
    expect(await submitted(form)).toEqual({ at: [5, 2, 9] });
  });

  it('keeps extra items, and only those can be removed', async () => {
    await expectUnchanged(configOf(point), { at: [1, 2, 3, 'note'] });
    const form = await formOf(point, { at: [1, 2, 3, 'note'] });
    expect(buttonsOf(form.field('at')).map((button) => button.parent?.path())).toEqual(['at.3']);
  });
});

describe('instants and times', () => {
  const options = { options: { timeZone: 'Asia/Tokyo' } };

  it('get pickers whose values fit their formats', async () => {
    const form = await open(
      configOf(object({ at: { ...text, format: 'date-time' }, from: { ...text, format: 'time' } })),
      undefined,
      options,
    );
    form.field('at').editText('3/9/2026 2:30 PM');
    form.field('from').edit('09:30');
    expect(shownFields(form.root).map(({ type }) => type)).toEqual(['datetime', 'time']);
    expect(await submitted(form)).toEqual({ at: '2026-03-09T14:30:00+09:00', from: '09:30:00+09:00' });
  });

  it("show a time's offset where it is not the form's, and read it back", async () => {
    const form = await open(configOf(object({ from: { ...text, format: 'time' } })), { from: '23:08:07Z' }, options);
    expect(form.field('from').text()).toBe('23:08:07 +00:00');
    form.field('from').editText('22:08:07 +00:00');
    expect(await submitted(form)).toEqual({ from: '22:08:07+00:00' });
  });

  it('are in UTC where Zod allows no offset', async () => {
    const form = await open(fromStandardSchema(z.object({ at: z.iso.datetime() })).config, undefined, options);
    form.field('at').editText('3/9/2026 2:30 PM');
    expect(await submitted(form)).toEqual({ at: '2026-03-09T05:30:00Z' });
  });

  it('stay in a stored z.date() while another field is edited', async () => {
    const { config } = fromStandardSchema(z.object({ name: z.string(), log: z.array(z.object({ at: z.date() })) }));
    const base = { name: 'a', log: [{ at: new Date('2026-03-09T15:30:00Z') }] };
    const form = await open(config, base);
    form.field('name').edit('b');
    const value = { ...base, name: 'b' };
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(config, JSON.parse(JSON.stringify(value)), { base })).toEqual({ ok: true, value });
  });
});

describe('a required, read-only key', () => {
  const stored = object({ id: { ...number, readOnly: true }, name: text }, { required: ['id', 'name'] });

  it('does not block a new record, and stays in a stored one', async () => {
    const form = await formOf(stored);
    expect(await errorsOf(form)).toEqual(['name:required']);
    form.field('name').edit('a');
    expect(await submitted(form)).toEqual({ name: 'a' });
    expect(await validateData(configOf(stored), { id: 2, name: 'b' }, { base: { id: 1, name: 'a' } })).toEqual({
      ok: true,
      value: { id: 1, name: 'b' },
    });
  });

  it('still tells the branches of a oneOf apart', async () => {
    const draft = object({ name: text }, { additionalProperties: false });
    await expectUnchanged(configOf({ oneOf: [stored, draft] }), { name: 'a' });
  });
});
