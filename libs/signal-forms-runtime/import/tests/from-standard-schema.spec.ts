import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { fromStandardSchema } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { errorsOf, open, shownPaths, submitted } from './imported-form';

const zod = z.object({
  name: z.string().trim().min(2),
  plan: z.enum(['free', 'pro']),
  seats: z
    .number()
    .refine((seats) => seats !== 13)
    .optional(),
  start: z.date(),
  tags: z.array(z.string()),
});

const valibot = v.object({
  name: v.pipe(v.string(), v.trim(), v.minLength(2)),
  plan: v.picklist(['free', 'pro']),
  seats: v.optional(
    v.pipe(
      v.number(),
      v.check((seats) => seats !== 13),
    ),
  ),
  start: v.date(),
  tags: v.array(v.string()),
});

const arktype = type({
  name: type('string.trim').to('string >= 2'),
  plan: "'free' | 'pro'",
  'seats?': type('number').narrow((seats) => seats !== 13),
  start: 'Date',
  tags: 'string[]',
});

describe.each<[string, StandardSchemaV1]>([
  ['Zod', zod],
  ['Valibot', valibot],
  ['ArkType', arktype],
])('a form from a %s schema', (_, schema) => {
  const { config, diagnostics } = fromStandardSchema(schema);
  const value = { name: ' Ann ', plan: 'pro', start: '2030-01-31', tags: ['a'] };

  it('has a field for each key', async () => {
    const form = await open(config);
    const fields = ['name', 'plan', 'seats', 'start', 'tags'].map((path) => form.field(path));
    expect(fields.map((field) => field.type)).toEqual(['input', 'select', 'number', 'datepicker', 'array']);
    expect(fields.map((field) => field.required())).toEqual([true, true, false, true, false]);
    expect(diagnostics).toEqual([]);
  });

  it("submits the schema's output, in the browser and on the server", async () => {
    const output = { name: 'Ann', plan: 'pro', start: new Date(2030, 0, 31), tags: ['a'] };
    expect(await submitted(await open(config, value))).toEqual(output);
    expect(await validateData(config, value)).toEqual({ ok: true, value: output });
  });

  it('keeps the checks that JSON Schema cannot say', async () => {
    expect(await errorsOf(await open(config, { ...value, seats: 13 }))).toEqual(['seats:schema']);
  });
});

describe('fromStandardSchema', () => {
  it("shows the schema's own message, once", async () => {
    const form = await open(fromStandardSchema(z.object({ pin: z.string().min(4, 'Four digits') })).config, {
      pin: '1',
    });
    expect(form.errors().map(({ message }) => message)).toEqual(['Four digits']);
  });

  it('makes a variant of a discriminated union, and takes overrides', async () => {
    const pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), card: z.string() }),
      z.object({ by: z.literal('cash') }),
    ]);
    const form = await open(
      fromStandardSchema(z.object({ pay }), { overrides: { 'pay.by': { type: 'radio' } } }).config,
    );
    form.field('pay.by').edit('card');
    expect([form.field('pay.by').type, shownPaths(form)]).toEqual(['radio', ['pay.by', 'pay.card']]);
  });

  it('puts a root that is no object under "value"', async () => {
    const { config } = fromStandardSchema(z.array(z.number().positive()));
    expect(await validateData(config, { value: [1] })).toEqual({ ok: true, value: { value: [1] } });
    expect(await validateData(config, { value: [1, -1] })).toMatchObject({ errors: [{ path: 'value.1' }] });
  });

  it('reports a value that it has no control for, and a schema that cannot describe itself', () => {
    expect(fromStandardSchema(z.object({ big: z.bigint() })).diagnostics).toMatchObject([
      { code: 'untyped', path: 'properties.big' },
    ]);
    const opaque: StandardSchemaV1 = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
    expect(fromStandardSchema(opaque).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('fromJsonSchema') },
    ]);
  });
});
