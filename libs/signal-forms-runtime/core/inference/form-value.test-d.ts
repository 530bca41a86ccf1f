import { type } from 'arktype';
import {
  defineForm,
  ngForgeDefaults,
  standardSchema,
  type FormConfig,
  type FormOutput,
  type FormValue,
  type UploadedFile,
} from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { describe, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

declare module 'signal-forms-runtime/core' {
  interface RegisteredFieldTypes {
    'test-stars': 1 | 2 | 3 | null;
    'test-divider': never;
  }
}

declare function valueOf<Config>(config: Config): FormValue<Config>;
declare function outputOf<Config>(config: Config): FormOutput<Config>;

describe('the draft', () => {
  it('has a type for each plain field, and no key for what holds no value', () => {
    const config = defineForm({
      fields: [
        { key: 'text', type: 'input' },
        { key: 'maybe', type: 'textarea', nullable: true },
        { key: 'typed', type: 'input', props: { type: 'number' } },
        { key: 'number', type: 'number' },
        { key: 'level', type: 'slider' },
        { key: 'agreed', type: 'checkbox' },
        { key: 'day', type: 'datepicker' },
        { key: 'stay', type: 'daterange' },
        { key: 'at', type: 'time' },
        { key: 'files', type: 'file' },
        { key: 'sent', type: 'file', upload: { http: { url: '/files' } } },
        { key: 'id', type: 'hidden', value: 7 },
        { key: 'stars', type: 'test-stars' },
        { key: 'line', type: 'test-divider' },
        { key: 'title', type: 'text' },
        { key: 'go', type: 'submit' },
      ],
    });
    expectTypeOf(valueOf(config)).toEqualTypeOf<{
      text: string;
      maybe: string | null;
      typed: number | null;
      number: number | null;
      level: number;
      agreed: boolean;
      day: string | null;
      stay: { start: string | null; end: string | null } | null;
      at: string | null;
      files: File[];
      sent: UploadedFile[];
      id: number;
      stars: 1 | 2 | 3 | null;
    }>();
  });

  it('takes choices from the options', () => {
    const config = defineForm({
      fields: [
        { key: 'size', type: 'select', options: ['S', { value: 'L', label: 'Large' }] },
        { key: 'sizes', type: 'select', options: [1, 2], props: { multiple: true } },
        { key: 'yes', type: 'radio', options: [{ value: true }, { value: false }] },
        { key: 'days', type: 'multi-checkbox', options: ['mon', 'tue'] },
        { key: 'city', type: 'autocomplete', options: [{ value: { id: 1 } }, { value: { id: 2 } }] },
        { key: 'tags', type: 'chips' },
        { key: 'remote', type: 'autocomplete', multiple: true, optionsFrom: { http: { url: '/list' } } },
        {
          key: 'derived',
          type: 'select',
          options: ['a'],
          logic: [{ type: 'derivation', targetProperty: 'options', expression: 'tags' }],
        },
      ],
    });
    expectTypeOf(valueOf(config)).toEqualTypeOf<{
      size: 'S' | 'L' | null;
      sizes: (1 | 2)[];
      yes: boolean | null;
      days: ('mon' | 'tue')[];
      city: { id: number } | null;
      tags: string[];
      remote: unknown[];
      derived: unknown;
    }>();
  });

  it('nests groups, and flattens pages, layouts and variants', () => {
    const config = defineForm({
      fields: [
        { type: 'page', fields: [{ key: 'row', type: 'row', fields: [{ key: 'kind', type: 'input' }] }] },
        { type: 'section', fields: [{ key: 'home', type: 'group', fields: [{ key: 'city', type: 'input' }] }] },
        {
          type: 'variant',
          by: 'kind',
          cases: {
            a: [
              { key: 'token', type: 'input' },
              { key: 'shared', type: 'input' },
            ],
            b: [{ key: 'shared', type: 'number' }],
          },
        },
      ],
    });
    expectTypeOf(valueOf(config)).toEqualTypeOf<{
      kind: string;
      home: { city: string };
      token?: string;
      shared?: string | number | null;
    }>();
  });

  it('has rows for each form of array', () => {
    const config = defineForm({
      fields: [
        {
          key: 'lines',
          type: 'array',
          template: [{ key: 'parts', type: 'array', template: [{ key: 'n', type: 'slider' }] }],
        },
        { key: 'tags', type: 'array', template: { type: 'input' } },
        { key: 'flat', type: 'array', template: { type: 'row', fields: [{ key: 'on', type: 'toggle' }] } },
        { key: 'full', type: 'array', fields: [[{ key: 'a', type: 'input' }, { type: 'removeArrayItem' }]] },
        { key: 'plain', type: 'array', fields: [{ key: 'unused', type: 'slider' }] },
        { key: 'bare', type: 'array', fields: [] },
        {
          key: 'headers',
          type: 'array',
          asRecord: { key: 'name', value: 'count' },
          template: [
            { key: 'name', type: 'input' },
            { key: 'count', type: 'slider' },
          ],
        },
      ],
    });
    expectTypeOf(valueOf(config)).toEqualTypeOf<{
      lines: { parts: { n: number }[] }[];
      tags: string[];
      flat: { on: boolean }[];
      full: { a: string }[];
      plain: number[];
      bare: unknown[];
      headers: Record<string, number>;
    }>();
  });

  it("holds Dates under ng-forge's defaults", () => {
    const config = defineForm({ fields: [{ key: 'day', type: 'datepicker' }], options: ngForgeDefaults });
    expectTypeOf(valueOf(config)).toEqualTypeOf<{ day: Date | null }>();
  });

  it('is any object for a config with no literal types', () => {
    expectTypeOf<FormValue<FormConfig>>().toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf<FormOutput<FormConfig>>().toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf(valueOf(JSON.parse('{}'))).toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf(valueOf({ fields: [{ key: 'a', type: 'input' }] })).toEqualTypeOf<Record<string, unknown>>();
  });
});

describe('what is submitted', () => {
  const fields = [{ key: 'age', type: 'input' }] as const;

  it('may lack what can be hidden, and lacks what is transient', () => {
    const config = defineForm({
      fields: [
        { key: 'always', type: 'input', disabled: true, hidden: false },
        { key: 'flag', type: 'input', hidden: 'always' },
        {
          key: 'logic',
          type: 'input',
          logic: [
            { type: 'hidden', condition: 'always' },
            { type: 'required', condition: true },
          ],
        },
        { key: 'kept', type: 'input', hidden: 'always', excludeValueIfHidden: false },
        { type: 'section', hidden: 'always', fields: [{ key: 'inside', type: 'input' }] },
        { key: 'repeat', type: 'input', transient: true },
      ],
    });
    expectTypeOf(outputOf(config)).toEqualTypeOf<{
      always: string;
      flag?: string;
      logic?: string;
      kept: string;
      inside?: string;
    }>();
    expectTypeOf(valueOf(config).repeat).toBeString();
  });

  it('follows the options on locked and empty values', () => {
    const locked = defineForm({ fields: [{ key: 'a', type: 'input', readonly: true }], options: ngForgeDefaults });
    expectTypeOf(outputOf(locked)).toEqualTypeOf<{ a?: string }>();
    const mixed = [
      { key: 'a', type: 'input' },
      { key: 'n', type: 'number' },
      { key: 'on', type: 'toggle' },
    ] as const;
    const omitted = defineForm({ fields: mixed, options: { emptyValues: 'omit' } });
    expectTypeOf(outputOf(omitted)).toEqualTypeOf<{ a?: string; n?: number; on: boolean }>();
    const nulled = defineForm({ fields: mixed, options: { emptyValues: 'null' } });
    expectTypeOf(outputOf(nulled)).toEqualTypeOf<{ a: string | null; n: number | null; on: boolean }>();
  });

  it("is the first Standard Schema's output", () => {
    const valibot = v.object({ age: v.pipe(v.string(), v.transform(Number)) });
    const zod = z.object({ age: z.string().transform((age) => [age]) });
    expectTypeOf(outputOf(defineForm({ fields, schema: valibot }))).toEqualTypeOf<{ age: number }>();
    expectTypeOf(outputOf(defineForm({ fields, schema: [zod, valibot] }))).toEqualTypeOf<{ age: string[] }>();
    expectTypeOf(outputOf(defineForm({ fields, schema: standardSchema(valibot) }))).toEqualTypeOf<{ age: number }>();
    expectTypeOf(outputOf(defineForm({ fields, schema: type({ age: "'1'" }) }))).toEqualTypeOf<{ age: '1' }>();
    expectTypeOf(outputOf(defineForm({ fields, schema: (path) => void path }))).toEqualTypeOf<{ age: string }>();
  });
});
