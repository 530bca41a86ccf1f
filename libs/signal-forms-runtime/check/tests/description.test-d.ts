import type { FieldConfig, FormConfig, FormOptions, Operator } from 'signal-forms-runtime/core';
import type * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import type { config, configKeys, optionKeys } from '../description/config';
import type { fieldKeys } from '../description/field';
import { number, object, oneOf, optional, string } from '../description/parts';
import type { operator } from '../description/rules';

it('describes the keys and the operators that the types have', () => {
  expectTypeOf<v.InferOutput<typeof config>>().toEqualTypeOf<FormConfig>();
  expectTypeOf<keyof typeof configKeys>().toEqualTypeOf<keyof FormConfig>();
  expectTypeOf<keyof typeof optionKeys>().toEqualTypeOf<keyof FormOptions>();
  expectTypeOf<keyof typeof fieldKeys>().toEqualTypeOf<keyof FieldConfig>();
  expectTypeOf<v.InferOutput<typeof operator>>().toEqualTypeOf<Operator>();
});

it('does not compile a description that strays from its type', () => {
  type Sample = { url: string; method?: 'GET' };
  object<Sample>({ url: string, method: optional(oneOf('GET'), '') });
  // @ts-expect-error A key is missing.
  object<Sample>({ url: string });
  // @ts-expect-error The type has no such key.
  object<Sample>({ url: string, method: optional(oneOf('GET'), ''), body: string });
  // @ts-expect-error The type has no such value.
  object<Sample>({ url: string, method: optional(oneOf('GET', 'PUT'), '') });
  // @ts-expect-error The value is of another sort.
  object<Sample>({ url: number, method: optional(oneOf('GET'), '') });
  // @ts-expect-error The type needs the key.
  object<Sample>({ url: optional(string, ''), method: optional(oneOf('GET'), '') });
});
