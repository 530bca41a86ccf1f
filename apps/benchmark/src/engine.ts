// One sample of the engine's figures in plain Node, printed as JSON. It needs --expose-gc.
import { deepStrictEqual, equal } from 'node:assert/strict';
import { createForm, type FormConfig } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import * as v from 'valibot';
import { toFieldConfig } from './contenders/ours/field-config';
import { HIDE, MIN_LENGTH, mixedFields, type FieldSpec, type Values } from './field-specs';
import { replaceableForm } from './growth-jobs';
import { heapUsed } from './heap-used';

// A new object each time, or the plan would come from the cache.
const configOf = (size: number): FormConfig => ({ fields: mixedFields(size).map(toFieldConfig) });

const validValues = (specs: FieldSpec[]): Values =>
  Object.fromEntries(specs.map(({ key, derived }) => [key, derived ? 8 : 'text']));

/** Microseconds a call, after as many calls to warm up. */
async function timePerCall(calls: number, batch: (calls: number) => unknown): Promise<number> {
  await batch(calls);
  const start = performance.now();
  await batch(calls);
  return ((performance.now() - start) * 1000) / calls;
}

// The form is valid, since an invalid one could answer `valid()` from its first field.
async function keystroke(size: number): Promise<number> {
  const form = createForm(configOf(size), { value: validValues(mixedFields(size)) });
  const field = form.field(`f${size / 2}`);
  const time = await timePerCall(5000, (calls) => {
    for (let call = 0; call < calls; call++) {
      field.edit(`text ${call}`);
      equal(form.valid() && form.dirty(), true);
    }
  });
  form.destroy();
  return time;
}

function build(config: FormConfig) {
  const form = createForm(config);
  form.value();
  form.errors();
  form.valid();
  form.dirty();
  return form;
}

// Each size builds the same number of fields, so that both meet the garbage collector alike.
function buildPerField(size: number): Promise<number> {
  const fields = 20_000;
  const configs = Array.from({ length: (2 * fields) / size }, () => configOf(size));
  return timePerCall(fields, () =>
    configs
      .splice(0, fields / size)
      .map(build)
      .forEach((form) => form.destroy()),
  );
}

function heapPerField(size: number): number {
  const config = configOf(size);
  const before = heapUsed();
  const form = build(config);
  const bytes = heapUsed() - before;
  form.destroy();
  return bytes / size / 1024;
}

/** The same rules by hand: a hidden field is not checked and is dropped, and derived values are computed again. */
function valibotSchema(specs: FieldSpec[]) {
  const text = v.pipe(v.string(), v.nonEmpty(), v.minLength(MIN_LENGTH));
  const entry = ({ derived, hiddenBy }: FieldSpec) => (derived ? v.number() : hiddenBy ? v.optional(v.string()) : text);
  const conditional = specs.filter(({ hiddenBy }) => hiddenBy);
  const computed = specs.filter(({ derived }) => derived);
  return v.pipe(
    v.object(Object.fromEntries(specs.map((spec) => [spec.key, entry(spec)]))) as v.GenericSchema<Values>,
    v.check((values) =>
      conditional.every(({ key, hiddenBy }) => values[hiddenBy!] === HIDE || v.is(text, values[key])),
    ),
    v.transform((values) => {
      for (const { key, hiddenBy } of conditional) if (values[hiddenBy!] === HIDE) delete values[key];
      for (const { key, derived } of computed)
        values[key] = derived!.compute(derived!.from.map((from) => values[from]));
      return values;
    }),
  );
}

async function validation(size: number) {
  const specs = mixedFields(size);
  const [config, schema, payload] = [configOf(size), valibotSchema(specs), validValues(specs)];
  deepStrictEqual(await validateData(config, payload), { ok: true, value: v.parse(schema, payload) });
  const calls = 500_000 / size;
  return {
    [`validateData${size}`]: await timePerCall(calls, async (calls) => {
      while (calls--) await validateData(config, payload);
    }),
    [`valibot${size}`]: await timePerCall(calls, (calls) => {
      while (calls--) v.parse(schema, payload);
    }),
  };
}

/** Milliseconds to build a form of rows, and to replace its config and its mode. Each is the mean of some forms. */
function replacing(rows: number) {
  const forms = 5;
  const times = { buildRows: 0, replaceConfig: 0, replaceMode: 0 };
  const timed = <T>(figure: keyof typeof times, work: () => T): T => {
    const start = performance.now();
    const result = work();
    times[figure] += (performance.now() - start) / forms;
    return result;
  };
  for (let count = -1; count < forms; count++) {
    // The first only warms up.
    if (!count) times.buildRows = times.replaceConfig = times.replaceMode = 0;
    const { form, replaceConfig, replaceMode } = timed('buildRows', () => replaceableForm(rows));
    timed('replaceConfig', replaceConfig);
    timed('replaceMode', replaceMode);
    form.destroy();
  }
  return times;
}

const sample = {
  nodeHeap: heapPerField(10_000),
  nodeKeySmall: await keystroke(100),
  nodeKeyLarge: await keystroke(10_000),
  nodeBuildSmall: await buildPerField(1000),
  nodeBuildLarge: await buildPerField(10_000),
  ...(await validation(100)),
  ...(await validation(10)),
  ...replacing(5000),
};
console.log(JSON.stringify(sample));
