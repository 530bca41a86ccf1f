import { createForm, defineForm, type FormValue } from 'signal-forms-runtime/core';
import { describe, expectTypeOf, it } from 'vitest';

declare function valueOf<Config>(config: Config): FormValue<Config>;

describe('a config with parts that are written once', () => {
  const config = defineForm({
    optionLists: { often: ['never', 'daily'] },
    definitions: {
      node: [
        { key: 'name', type: 'input' },
        { key: 'parts', type: 'array', template: { use: 'node' } },
      ],
    },
    fields: [
      { key: 'root', type: 'group', use: 'node' },
      { key: 'grid', type: 'matrix', options: { use: 'often' }, questions: [{ key: 'walk' }] },
      { key: 'order', type: 'ranking', options: { use: 'often' } },
    ],
  });

  it('has the value of each, to any depth', () => {
    const value = valueOf(config);
    expectTypeOf(value.root.parts[0].parts[0].parts[0].name).toEqualTypeOf<string>();
    expectTypeOf(value.grid).toEqualTypeOf<{ walk: 'never' | 'daily' | null }>();
    expectTypeOf(value.order).toEqualTypeOf<('never' | 'daily')[]>();
    expectTypeOf(createForm(config).field('root.parts.0.name').value()).toEqualTypeOf<string>();
  });

  it('is refused for a name that it lacks', () => {
    // @ts-expect-error: no such definition
    defineForm({ definitions: { node: [] }, fields: [{ key: 'a', type: 'group', use: 'nod' }] });
    // @ts-expect-error: no such list
    defineForm({ optionLists: { often: ['x'] }, fields: [{ key: 'a', type: 'radio', options: { use: 'ofen' } }] });
  });
});

it('types the questions of a survey, through tabs, and a key with a dot', () => {
  const fields = [
    { key: 'stars', type: 'rating' },
    { key: 'at', type: 'datetime' },
    { key: 'signed', type: 'signature' },
    { key: 'colour', type: 'radio', options: ['red'], other: {} },
    { key: 'meta', type: 'group', fields: [{ key: 'log.level', type: 'number' }] },
  ] as const;
  const config = defineForm({ fields: [{ type: 'tabs', fields: [{ type: 'tab', fields }] }] });
  expectTypeOf(valueOf(config)).toEqualTypeOf<{
    stars: number | null;
    at: string | null;
    signed: string | null;
    colour: string | null;
    meta: { 'log.level': number | null };
  }>();
  expectTypeOf(createForm(config).field('meta["log.level"]').value()).toEqualTypeOf<number | null>();
});
