import * as fc from 'fast-check';
import { createForm } from 'signal-forms-runtime/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { configOf, describeFields, randomSource, userStep, valueFor } from './random-forms';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Debounces some derivations. Their values must have no memory, or it would count which states they passed through. */
function slowed(field, random) {
  if (field.template) return { ...field, template: field.template.map((inner) => slowed(inner, random)) };
  const [derivation] = field.logic ?? [];
  return derivation?.expression && random.chance(0.6)
    ? { ...field, logic: [{ ...derivation, trigger: 'debounced', debounceMs: 1 + random.int(500) }] }
    : field;
}

function withoutMemory(entries) {
  return entries.map((entry) =>
    entry.template
      ? { ...entry, template: withoutMemory(entry.template) }
      : { ...entry, when: false, derive: /editable|conditional/.test(entry.derive) ? 'locked' : entry.derive },
  );
}

const stateOf = (form) => ({ value: form.activeValue(), errors: form.errors(), pending: form.pending() });

async function play(seed) {
  const random = randomSource(seed);
  const entries = withoutMemory(describeFields(random));
  const value = valueFor(entries, random, true);
  const config = configOf(entries, random, async (_rule, _context, answer) => answer);
  const prompt = createForm(config, { value });
  const late = createForm({ fields: config.fields.map((field) => slowed(field, random)) }, { value });
  for (let step = 0; step < 20; step++) {
    const loaded = random.chance(0.1) && valueFor(entries, random, true);
    const { path, method, args } = userStep(entries, prompt.value(), random);
    for (const form of [prompt, late]) {
      if (loaded) form.load(loaded);
      else form.field(path)[method](...args);
    }
    await vi.advanceTimersByTimeAsync(random.int(300));
    if (random.chance(0.5)) continue;
    await vi.runAllTimersAsync();
    expect(stateOf(late)).toEqual(stateOf(prompt));
  }
  prompt.destroy();
  late.destroy();
}

it('comes to rest with debounced derivations where it does without', { timeout: 0 }, async () => {
  await fc.assert(fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), play), {
    seed: 1,
    numRuns: Number(process.env['FUZZ_RUNS'] ?? 100),
  });
});
