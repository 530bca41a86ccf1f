import { signal } from '@angular/core';
import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { randomSource } from './random-forms';
import { array, checkbox, derive, input, make, number, select, verdict, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const customFnConfig = {
  expressionFunctions: { same: (value) => value },
  asyncDerivations: {
    late: ({ formValue: { amount } }) =>
      new Promise((resolve, reject) =>
        setTimeout(() => (amount === 4 ? reject(new Error('down')) : resolve(amount)), 20),
      ),
  },
};

/** A part that calls one of the application's functions is run in each row, so `same` turns sharing off. */
function configOf(seed, read) {
  const random = randomSource(seed);
  const total = (list, column) => `sum(${list}.map(row => ${read(`row.${column}`)}))`;
  const list = () => random.pick(['lines', 'formValue.lines', 'rootFormValue.lines', 'parentValue.lines']);
  const sum = () => total(list(), random.pick(['amount', 'double', 'late', 'fixed']));
  const items = `${list()}.filter(row => ${read('row.amount')}).map(row => ({ value: row.amount, label: 'No. ' + row.name }))`;
  const override = random.pick([{}, { stopOnUserOverride: true }, { onLoad: 'keep' }]);
  const template = [
    input('name'),
    number('amount', { hidden: random.pick([false, 'flag', "name === 'x'"]) }),
    number('fixed', { readonly: true }),
    number('double', { derivation: 'amount * 2' }),
    number('late', derive({ asyncFunctionName: 'late', dependsOn: ['amount'], debounceMs: 0 })),
    number('share', {
      max: 6,
      readonly: random.chance(0.4),
      ...derive({ expression: `${sum()} - amount`, ...override }),
    }),
    input('note', {
      [random.pick(['hidden', 'readonly', 'disabled', 'required'])]: `${sum()} > 5`,
      validators: [{ type: 'custom', expression: `${total('lines', 'amount')} !== 3` }],
    }),
    select('after', {
      ...random.pick([{}, { options: [{ value: 0, label: 'None' }] }]),
      ...random.pick([
        { optionsFrom: { expression: items, value: 'value' } },
        derive({ targetProperty: 'options', expression: items }),
      ]),
    }),
    array('parts', [
      number('size'),
      number('rest', { derivation: `${total('lines', 'amount')} + ${total('parts', 'size')}` }),
    ]),
  ];
  return { fields: [checkbox('flag'), array('lines', template, { rowKey: 'id' })] };
}

function recordOf(random) {
  const line = (_, id) => ({
    id: id + 1,
    name: random.pick(['a', 'b', 'x']),
    amount: random.value(),
    fixed: random.value(),
    share: random.value(),
    after: random.value(),
    parts: Array.from({ length: random.int(3) }, () => ({ size: random.value() })),
  });
  return { lines: Array.from({ length: 1 + random.int(4) }, line) };
}

function stepOf(random, rows) {
  const [row, other, value, record] = [random.int(rows), random.int(rows), random.value(), recordOf(random)];
  const column = random.pick(['amount', 'amount', 'amount', 'share', 'double', 'after']);
  const name = random.pick(['a', 'x']);
  const inRows = [
    ({ form }) => form.field(`lines.${row}.${column}`).edit(value),
    ({ form }) => form.field(`lines.${row}.${column}`).edit(value),
    ({ form }) => form.field(`lines.${row}.${column}`).blur(),
    ({ form }) => form.field(`lines.${row}.name`).edit(name),
    ({ form }) => form.field(`lines.${row}.parts`).add({ size: value }),
    ({ form }) => form.field('lines').remove(row),
    ({ form }) => form.field('lines').move(row, other),
    ({ form }) => form.field('lines').duplicate(row),
  ];
  return random.pick([
    ...(rows ? inRows : []),
    ({ form }) => form.field('lines').add({ amount: value }),
    ({ form }) => form.field('flag').edit(!form.field('flag').value()),
    ({ form }) => form.reset(),
    (side) => side.form.load((side.base = record)),
    (side) => side.form.rebase((side.base = record)),
    ({ config }) => config.set({ ...config() }),
  ]);
}

const stateOf = ({ form, reported }) => ({
  value: form.value(),
  changes: form.changes(),
  errors: form.errors(),
  shown: form.root.allShownErrors(),
  pending: form.pending(),
  reported,
  rows: form
    .field('lines')
    .rows()
    .map((_, row) => ({
      status: form.field(`lines.${row}.share`).valueStatus(),
      reads: form.explain(`lines.${row}.share`).value.reasons.map(({ reads }) => reads),
      options: form.field(`lines.${row}.after`).options(),
    })),
});

async function play(seed) {
  const random = randomSource(seed);
  const base = recordOf(random);
  const sides = [(text) => text, (text) => `same(${text})`].map((read) => {
    const config = signal(configOf(seed, read));
    return { ...make(config, { value: base, customFnConfig }), config, base };
  });
  for (let count = 0; count < 12; count++) {
    const step = stepOf(random, sides[0].form.field('lines').rows().length);
    sides.forEach(step);
    await wait(random.pick([0, 30]));
    expect(stateOf(sides[0])).toEqual(stateOf(sides[1]));
  }
  const verdicts = sides.map(({ form, config, base }) =>
    verdict(config(), form.activeValue(), { base, customFnConfig, onError: () => undefined }),
  );
  await wait(1000);
  expect(await verdicts[0]).toEqual(await verdicts[1]);
  for (const { form } of sides) form.destroy();
}

it('gives the same with a part that rows share as with one that each row works out', { timeout: 600_000 }, async () => {
  const [seed, numRuns] = [Number(process.env['FUZZ_SEED'] ?? 1), Number(process.env['FUZZ_RUNS'] ?? 40)];
  await fc.assert(fc.asyncProperty(fc.nat(), play), { seed, numRuns, endOnFailure: true });
});
