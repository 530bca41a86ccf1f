import * as fc from 'fast-check';
import { checkConfig, parseConfig } from 'signal-forms-runtime/check';
import { ConfigError, ɵcreateForm, type Field, type Form, type FormConfig } from 'signal-forms-runtime/core';
import { afterEach, expect, it } from 'vitest';
import { configKeys } from '../description/config';
import { fieldKeys } from '../description/field';
import { KEYS_BY_TYPE } from '../description/keys-by-type';
import { richConfig } from './rich-config';

const numRuns = Number(process.env['FUZZ_RUNS'] ?? 200);
const settings = { numRuns, seed: Number(process.env['FUZZ_SEED'] ?? 5) };
const timeout = 30_000 + numRuns * 200;

type Holder = Record<string, unknown>;

/** Each object and key in a value. */
function slotsOf(value: unknown): [Holder, string][] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, inner]): [Holder, string][] => [
    [value as Holder, key],
    ...slotsOf(inner),
  ]);
}

const slots = slotsOf(richConfig);
const hostile = ['__proto__', 'constructor', 'prototype', 'toString', 'a.b', '', '*', '__proto__.x', 'length'];
const keys = fc.constantFrom(
  ...Object.keys({ ...fieldKeys, ...configKeys }),
  ...slots.map(([, key]) => key),
  ...hostile,
);
const types = fc.constantFrom(...KEYS_BY_TYPE.flatMap(([names]) => names));
const values = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    null,
    true,
    -1,
    0,
    1e21,
    [],
    {},
    [[]],
    [null],
    { toString: 1 },
    JSON.parse('{"__proto__":{"polluted":1}}'),
    ...hostile,
  ),
  fc.constantFrom(...slots.map(([holder, key]) => holder[key])),
  types,
);

const mutated = fc
  .array(
    fc.record({ at: fc.nat(), how: fc.constantFrom('replace', 'replace', 'add', 'remove'), key: keys, value: values }),
    { minLength: 1, maxLength: 4 },
  )
  .map((changes) => {
    const config = structuredClone(richConfig);
    for (const { at, how, key, value } of changes) {
      const places = slotsOf(config);
      const [holder, name] = places[at % places.length];
      const own = { value: structuredClone(value), enumerable: true, configurable: true, writable: true };
      if (how === 'remove') Reflect.deleteProperty(holder, name);
      else Object.defineProperty(holder, how === 'add' && !Array.isArray(holder) ? key : name, own);
    }
    return JSON.stringify(config);
  });

const arbitrary = fc
  .array(
    fc.tuple(types, fc.constantFrom('a', 'b', 'country', 'items'), fc.array(fc.tuple(keys, values), { maxLength: 4 })),
    { maxLength: 4 },
  )
  .map((fields) =>
    JSON.stringify({ fields: fields.map(([type, key, more]) => ({ type, key, ...Object.fromEntries(more) })) }),
  );

/** The words of a JavaScript fault that was caught and passed off as a diagnostic. */
const FOREIGN = /Cannot (read|convert|destructure|use)|is not (a function|iterable)|Maximum call stack/;

function readAll(field: Field): void {
  for (const state of [
    'value',
    'text',
    'label',
    'props',
    'options',
    'hidden',
    'disabled',
    'required',
    'errors',
  ] as const)
    field[state]();
  field.children().forEach(readAll);
}

function exercise(text: string): void {
  const { config, diagnostics } = parseConfig(text);
  expect(diagnostics.filter(({ message }) => FOREIGN.test(message))).toEqual([]);
  for (const { offset, length } of diagnostics) expect(offset + length).toBeLessThanOrEqual(text.length);

  let form: Form;
  try {
    // Time stands still and no request is answered: this is about the config alone.
    const clock = { now: () => 0, after: () => () => undefined };
    form = ɵcreateForm(
      config as FormConfig,
      {},
      { clock, transport: () => new Promise(() => undefined), report: () => undefined },
    );
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const foreseen = diagnostics.some(
      ({ severity, code }) => severity === 'error' || code === 'missing-function' || code === 'unknown-action',
    );
    expect(foreseen, error.message).toBe(true);
    return;
  }
  try {
    readAll(form.root);
    for (const read of [form.activeValue, form.changes, form.valid, form.errors]) read();
    form.load(form.value());
    form.clear();
    form.reset();
  } finally {
    form.destroy();
  }
}

const prototypeKeys = () =>
  [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype as object));
const untouched = prototypeKeys();
afterEach(() => expect(prototypeKeys()).toEqual(untouched));

it(
  'gives diagnostics or a working form for a spoilt config',
  () => fc.assert(fc.property(mutated, exercise), settings),
  timeout,
);

it(
  'gives diagnostics or a working form for arbitrary fields',
  () => fc.assert(fc.property(arbitrary, exercise), settings),
  timeout,
);

it(
  'gives diagnostics for any value',
  () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    return fc.assert(
      fc.property(anything, keys, types, (value, key, type) => {
        for (const config of [
          value,
          { fields: value },
          { fields: [{ key: 'a', type, [key]: value }] },
          { fields: [], [key]: value },
        ]) {
          expect(checkConfig(config).filter(({ message }) => FOREIGN.test(message))).toEqual([]);
        }
      }),
      settings,
    );
  },
  timeout,
);

it(
  'reads a damaged text as JSON.parse does, or says where it is broken',
  () => {
    const text = JSON.stringify(richConfig, null, 1);
    return fc.assert(
      fc.property(fc.nat(text.length), fc.nat(3), fc.constantFrom('', ...'{}[]:"\\0-e.x \n\0'), (at, cut, insert) => {
        const damaged = text.slice(0, at) + insert + text.slice(at + cut);
        const { config } = parseConfig(damaged);
        if (!config) expect(() => JSON.parse(damaged)).toThrow();
        else expect(config).toEqual(JSON.parse(damaged.replace(/,(\s*[\]}])/g, '$1')));
      }),
      settings,
    );
  },
  timeout,
);
