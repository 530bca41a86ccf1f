import { type } from 'arktype';
import { createForm, standardSchema } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { array, group, input, make, number, page } from './rig';

const LIBRARIES = {
  Valibot: { positive: v.pipe(v.number(), v.minValue(1)), object: v.looseObject, list: v.array },
  Zod: { positive: z.number().min(1), object: z.looseObject, list: z.array },
  ArkType: { positive: type('number >= 1'), object: type, list: (item) => item.array() },
};

const paths = (form) => form.errors().map(({ kind, path }) => `${kind} ${path}`);

describe.each(Object.entries(LIBRARIES))('a %s schema', (_name, { positive, object, list }) => {
  it('S1 works on the form, a page, a group, a row and a field', () => {
    const one = object({ n: positive });
    const fields = [
      page('p', [number('n')], { schema: one }),
      group('g', [number('n')], { schema: standardSchema(one) }),
      array('rows', [number('n'), number('m')], { rowSchema: one }),
      number('f', { schema: positive }),
    ];
    const value = {
      n: 0,
      g: { n: 0 },
      rows: [
        { n: 1, m: 0 },
        { n: 0, m: 1 },
      ],
      f: 0,
    };
    const { form } = make({ fields, schema: object({ rows: list(object({ m: positive })) }) }, { value });
    expect(paths(form)).toEqual(['schema n', 'schema g.n', 'schema rows.0.m', 'schema rows.1.n', 'schema f']);
    form.load({ n: 1, g: { n: 1 }, rows: [], f: 1 });
    expect(form.valid()).toBe(true);
  });

  it("S2 sends an issue about a hidden or unknown field to what is around it, with the field's label", () => {
    const fields = [group('g', [number('n', { hidden: true, label: 'Count' })])];
    const { form } = make({ fields, schema: object({ g: object({ n: positive }), nowhere: positive }) });
    expect(paths(form)).toEqual(['schema ', 'schema g']);
    expect(form.field('g').errors()[0].message).toMatch(/^Count: /);
  });
});

describe('schemas', () => {
  it('S1 waits for an async schema, and shows no stale issue', async () => {
    const schema = z.object({ a: z.string().refine(async (text) => text !== 'bad', 'No') });
    const { form, edit, kinds } = make({ fields: [input('a', { value: 'bad' })], schema });
    expect(form.pending()).toBe(true);
    await form.settled();
    expect(kinds('a')).toEqual(['schema']);
    edit('a', 'good');
    expect(kinds('a')).toEqual([]);
    expect(await form.submit()).toEqual({ ok: true, value: { a: 'good' } });
  });

  it("S3 runs each schema of a list on its own, and a page's schema gates that page alone", async () => {
    const cross = v.pipe(
      v.looseObject({}),
      v.forward(
        v.check(({ a, b }) => a === b, 'Differs'),
        ['b'],
      ),
    );
    const fields = [
      page('one', [input('a', { value: 'x' })]),
      page('two', [input('b'), number('n')], { schema: [v.looseObject({ n: v.number() }), cross] }),
    ];
    const { form } = make(fields);
    expect([paths(form), await form.wizard.next()]).toEqual([['schema b', 'schema n'], true]);
  });

  it("S4 hands over the first schema's output and the input, and leaves the draft as typed", async () => {
    const schema = [v.object({ a: v.pipe(v.string(), v.trim()), n: v.optional(v.number(), 7) }), v.looseObject({})];
    const { form } = make({ fields: [input('a', { value: ' x ' })], schema });
    const seen = [];
    await form.submit((value, { input: before }) => void seen.push(value, before));
    expect([...seen, form.value()]).toEqual([{ a: 'x', n: 7 }, { a: ' x ' }, { a: ' x ' }]);
  });

  it('S5 lets a blank optional e-mail pass with emptyValues', async () => {
    const fields = [input('mail')];
    expect(
      await make({
        fields,
        schema: z.object({ mail: z.email().optional() }),
        options: { emptyValues: 'omit' },
      }).form.submit(),
    ).toEqual({ ok: true, value: {} });
    expect(
      await make({
        fields,
        schema: z.object({ mail: z.email().nullable() }),
        options: { emptyValues: 'null' },
      }).form.submit(),
    ).toEqual({ ok: true, value: { mail: null } });
  });

  it("refuses one of Angular's schema callbacks where it cannot be run", () => {
    expect(() => createForm({ fields: [], schema: () => undefined })).toThrow(/^schema: .*provideSignalForms/);
  });
});
