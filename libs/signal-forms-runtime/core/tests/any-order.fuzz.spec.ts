import { createWatch } from '@angular/core/primitives/signals';
import * as fc from 'fast-check';
import { createForm } from 'signal-forms-runtime/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { NaiveModel } from './naive-model';
import { configOf, describeFields, randomSource, userStep, valueFor } from './random-forms';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const stateOf = (form) => ({
  value: form.value(),
  activeValue: form.activeValue(),
  errors: form
    .errors()
    .map(({ path, kind }) => `${path} ${kind}`)
    .sort(),
  pending: form.pending(),
});

function readEverything(field) {
  for (const name of ['value', 'hidden', 'errors', 'pending', 'dirty', 'changed', 'required', 'shownErrors'])
    field[name]();
  field.children().forEach(readEverything);
}

async function play(seed) {
  const random = randomSource(seed);
  const entries = describeFields(random);
  const value = valueFor(entries, random);
  const model = new NaiveModel(entries, value);

  // A request is known by the model's field, rule and ticket, so that both forms get their answers in one order.
  const requests = [];
  const [watched, unwatched] = [0, 1].map(() => {
    const ask = (rule, context, answer) =>
      new Promise((resolve) => {
        const cell = model.cellAt(context.fieldPath);
        const { ticket } = cell.questions[rule];
        const twin = requests.find(
          (request) => request.cell === cell && request.rule === rule && request.ticket === ticket,
        );
        if (twin) twin.resolvers.push(resolve);
        else requests.push({ cell, rule, ticket, answer, resolvers: [resolve] });
      });
    return createForm(configOf(entries, randomSource(seed), ask), { value });
  });
  const watch = createWatch(
    () => [stateOf(watched), watched.changes(), readEverything(watched.root)],
    () => undefined,
    false,
  );

  const reply = (index) => {
    const [{ cell, rule, ticket, answer, resolvers }] = requests.splice(index, 1);
    model.answer(cell, rule, ticket, answer);
    for (const resolve of resolvers) resolve(answer);
  };
  const check = async () => {
    await vi.advanceTimersByTimeAsync(0);
    watch.run();
    expect(stateOf(watched)).toEqual(model.state());
  };

  await check();
  for (let step = 0; step < 30; step++) {
    const targets = [model, watched, unwatched];
    if (requests.length && random.chance(0.45)) reply(random.int(requests.length));
    else if (random.chance(0.04)) for (const target of targets) target.reset();
    else if (random.chance(0.05)) {
      const loaded = valueFor(entries, random);
      for (const target of targets) target.load(loaded);
    } else {
      const next = userStep(entries, model.state().value, random);
      model.apply(next);
      for (const form of [watched, unwatched]) form.field(next.path)[next.method](...next.args);
    }
    await check();
  }
  expect({ ...stateOf(unwatched), changes: unwatched.changes() }).toEqual({
    ...model.state(),
    changes: watched.changes(),
  });
  watch.destroy();
  watched.destroy();
  unwatched.destroy();
}

it(
  'agrees with a model that recomputes everything, in any order of events, watched or not',
  { timeout: 0 },
  async () => {
    await fc.assert(fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), play), {
      seed: 1,
      numRuns: Number(process.env['FUZZ_RUNS'] ?? 150),
    });
  },
);
