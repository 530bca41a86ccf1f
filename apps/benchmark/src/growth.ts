// One sample of what a row, an option and a payload's row cost at two sizes, printed as JSON. It needs --expose-gc.
import { equal, ok } from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { createForm, type FormConfig } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import * as v from 'valibot';
import { toFieldConfig } from './contenders/ours/field-config';
import { COLUMNS, filledRows, options, textFields } from './field-specs';
import { heapUsed } from './heap-used';

/** Makes the input for a size, and gives the work on it. The work calls `atPeak` while all that it built is in use. */
type Job = (size: number) => (atPeak: () => void) => Promise<void> | void;

/** Beside plain rules, one that reads every row and one that compares rows. */
const tableConfig = (): FormConfig => ({
  fields: [
    {
      key: 'items',
      type: 'array',
      template: textFields(COLUMNS).map(toFieldConfig),
      validators: [['unique', 'f0']],
    },
    { key: 'length', type: 'number', readonly: true, derivation: 'sum(items.map((item) => item.f1.length))' },
  ],
});

const rows: Job = (size) => {
  const items = filledRows(size);
  return (atPeak) => {
    const form = createForm(tableConfig(), { value: { items } });
    equal(form.valid(), true);
    form.field(`items.${size - 1}.f0`).edit(items[0]['f0']);
    equal(form.valid(), false);
    equal((form.value() as { items: unknown[] }).items.length, size);
    atPeak();
    form.destroy();
  };
};

/** Each row reads the one before it, so an edit of the first goes through them all. */
const balance: Job = (size) => {
  const lines = Array.from({ length: size }, () => ({ amount: 1 }));
  const template = [
    { key: 'amount', type: 'number' },
    { key: 'balance', type: 'number', readonly: true, derivation: '(previousRow.balance ?? 0) + amount' },
  ];
  return (atPeak) => {
    const form = createForm({ fields: [{ key: 'lines', type: 'array', template }] } as FormConfig, {
      value: { lines },
    });
    const last = form.field(`lines.${size - 1}.balance`);
    equal(last.value(), size);
    form.field('lines.0.amount').edit(2);
    equal(last.value(), size + 1);
    equal(form.valid(), true);
    atPeak();
    form.destroy();
  };
};

const choices: Job = (size) => {
  const offered = options(size);
  const chosen = offered.map(({ value }) => value).filter((value) => value % 10 === 0);
  return (atPeak) => {
    const form = createForm({ fields: [{ key: 'choice', type: 'multi-checkbox', options: offered }] } as FormConfig);
    const field = form.field('choice');
    field.edit(chosen);
    equal(field.options().length, size);
    equal((field.selected() as unknown[]).length, chosen.length);
    equal(form.valid(), true);
    atPeak();
    form.destroy();
  };
};

const payload: Job = (size) => {
  const items = filledRows(size);
  return async (atPeak) => {
    // The form's schema is the one place from which the server's tree can be seen alive.
    const schema = v.custom(() => (atPeak(), true));
    const result = await validateData({ ...tableConfig(), schema } as FormConfig, { items });
    equal(result.ok, true);
  };
};

/** Microseconds an item. Each size handles the same number of items, so that both meet the garbage collector alike. */
async function timePerItem(job: Job, size: number, items: number): Promise<number> {
  const runs = Array.from({ length: items / size }, () => job(size));
  const start = performance.now();
  for (const run of runs) await run(() => undefined);
  return ((performance.now() - start) * 1000) / items;
}

async function heapPerItem(job: Job, size: number): Promise<number> {
  // V8's background compiler holds on to what the last run built. Freed later, that would be taken off this run's heap.
  await setTimeout(500);
  const run = job(size);
  const before = heapUsed();
  let peak = before;
  await run(() => (peak = Math.max(peak, heapUsed())));
  ok(peak > before, 'The heap did not grow, so it held something else at the start.');
  return (peak - before) / size / 1024;
}

async function growth(name: string, job: Job, small: number) {
  const large = 10 * small;
  await timePerItem(job, small, large);
  return {
    [`${name}TimeSmall`]: await timePerItem(job, small, 2 * large),
    [`${name}TimeLarge`]: await timePerItem(job, large, 2 * large),
    [`${name}HeapSmall`]: await heapPerItem(job, small),
    [`${name}HeapLarge`]: await heapPerItem(job, large),
  };
}

const sample = {
  ...(await growth('rows', rows, 1000)),
  ...(await growth('balance', balance, 1000)),
  ...(await growth('options', choices, 10_000)),
  ...(await growth('payload', payload, 1000)),
};
console.log(JSON.stringify(sample));
