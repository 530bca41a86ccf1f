import * as fc from 'fast-check';
import { createForm } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { expect, it } from 'vitest';
import { configOf, describeFields, randomSource, userStep, valueFor } from './random-forms';

const RUNS = { seed: 2, numRuns: Number(process.env['FUZZ_RUNS'] ?? 150) };
const seeds = fc.noShrink(fc.noBias(fc.nat()));
const overTheWire = (value) => JSON.parse(JSON.stringify(value));
const atOnce = async (_rule, _context, answer) => answer;

it("Z1 gives the browser's verdict and value, for a whole value and for its changes", { timeout: 0 }, async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(seeds, async (seed) => {
    const random = randomSource(seed);
    const entries = describeFields(random);
    const config = configOf(entries, random, atOnce);
    const form = createForm(config, { value: valueFor(entries, random) });
    await form.settled();
    const base = overTheWire(form.value());
    form.load(base);
    await form.settled();
    for (let step = random.int(12); step > 0; step--) {
      const { path, method, args } = userStep(entries, form.value(), random);
      form.field(path)[method](...args);
      if (random.chance(0.5)) await form.settled();
    }
    await form.settled();
    const [whole, changes] = [form.activeValue(), form.changes()].map(overTheWire);
    const inBrowser = await form.submit();
    form.destroy();
    verdicts.add(inBrowser.ok);
    expect(await validateData(config, whole, { base })).toEqual(inBrowser);
    expect(await validateData(config, changes, { base, partial: true })).toEqual(inBrowser);
  });
  await fc.assert(property, RUNS);
  expect(verdicts).toEqual(new Set([true, false]));
});

it('Z3 gives any JSON a verdict, and leaves prototypes alone', { timeout: 0 }, async () => {
  const keys = fc.constantFrom(
    'f0',
    'f1',
    'f2',
    'f0_0',
    'f1_0',
    'f1_1',
    'id',
    'added',
    'updated',
    'removed',
    'order',
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    'length',
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(keys, tie('json')),
    ),
  }));
  const before = Object.getOwnPropertyNames(Object.prototype);
  const property = fc.asyncProperty(
    seeds,
    fc.oneof(json, fc.dictionary(keys, json)),
    fc.boolean(),
    async (seed, payload, partial) => {
      const random = randomSource(seed);
      const entries = describeFields(random);
      const problems = [];
      const options = { base: valueFor(entries, random), partial, onError: (error) => problems.push(error) };
      const result = await validateData(configOf(entries, random, atOnce), overTheWire(payload), options);
      expect(result.ok ? Object.getPrototypeOf(result.value) === Object.prototype : result.errors.length > 0).toBe(
        true,
      );
      expect(problems).toEqual([]);
    },
  );
  await fc.assert(property, RUNS);
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});
