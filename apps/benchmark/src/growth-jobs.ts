// The jobs of the suite `growth`. Each checks its result.
import { equal } from 'node:assert/strict';
import { signal } from '@angular/core';
import { createForm, type Form, type FormConfig, type FormOptions } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import * as v from 'valibot';
import { toFieldConfig } from './contenders/ours/field-config';
import { COLUMNS, filledRows, options, textFields } from './field-specs';

export interface Probe {
  /** What came before this call only set the scene, and is not timed. */
  start(): void;
  /** All that the work has built is in use. */
  atPeak(): void;
}

/** Makes the input for a size, and gives the work on it. */
export type Job = (size: number) => (probe: Probe) => Promise<void> | void;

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
  return ({ atPeak }) => {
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
  return ({ atPeak }) => {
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
  return ({ atPeak }) => {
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
  return async ({ atPeak }) => {
    // The form's schema is the one place from which the server's tree can be seen alive.
    const schema = v.custom(() => (atPeak(), true));
    const result = await validateData({ ...tableConfig(), schema } as FormConfig, { items });
    equal(result.ok, true);
  };
};

const listOf = (template: readonly object[], more?: object) =>
  ({ fields: [{ key: 'lines', type: 'array', template, ...more }] }) as FormConfig;

const linesOf = <Line>(size: number, line: (index: number) => Line) => ({
  lines: Array.from({ length: size }, (_, index) => line(index)),
});

const look = (form: Form) => equal(form.valid() && !!form.value(), true);

/** A form of rows and their total, whose label and mode can be replaced. */
export function replaceableForm(size: number) {
  const configOf = (label: string): FormConfig => ({
    fields: [
      ...listOf([
        { key: 'amount', type: 'number' },
        { key: 'note', type: 'input' },
      ]).fields,
      { key: 'total', type: 'number', label, derivation: 'sum(lines.map((line) => line.amount))' },
    ],
  });
  const [config, given] = [signal(configOf('Sum')), signal<FormOptions>({ mode: 'edit' })];
  const form: Form = createForm(config, { options: given, value: linesOf(size, () => ({ amount: 1 })) });
  look(form);
  return {
    form,
    replaceConfig() {
      config.set(configOf('Total'));
      look(form);
      equal(form.field('total').label(), 'Total');
    },
    replaceMode() {
      given.set({ mode: 'display' });
      look(form);
      equal(form.options().mode, 'display');
    },
  };
}

const newConfig: Job =
  (size) =>
  ({ start, atPeak }) => {
    const { form, replaceConfig } = replaceableForm(size);
    start();
    replaceConfig();
    atPeak();
    form.destroy();
  };

/** The user has edited every tenth row, and the newer record has changed another field of every row. */
const rebase: Job = (size) => {
  const recordOf = (amount: number) => linesOf(size, (id) => ({ id, amount, note: '' }));
  const [older, newer] = [recordOf(1), recordOf(2)];
  const template = [
    { key: 'amount', type: 'number' },
    { key: 'note', type: 'input' },
  ];
  const total = { key: 'total', type: 'number', readonly: true, derivation: 'sum(lines.map((line) => line.amount))' };
  const config = { fields: [...listOf(template, { rowKey: 'id' }).fields, total] } as FormConfig;
  return ({ start, atPeak }) => {
    const form = createForm(config, { value: { ...older, total: size } });
    form.patch(linesOf(size, (id) => ({ id, amount: 1, note: id % 10 ? '' : 'mine' })));
    look(form);
    start();
    equal(form.rebase({ ...newer, total: 2 * size }).length, 0);
    look(form);
    equal(form.field('total').value(), 2 * size);
    equal(form.field('lines.0.note').value(), 'mine');
    atPeak();
    form.destroy();
  };
};

/** With no key, a row is known by what it holds. The newer record has the user's new rows, tidied and in another order. */
const rebaseKeyless: Job = (size) => {
  const typed = linesOf(size, (index) => ({ name: `Name ${index} ` }));
  const stored = linesOf(size, (index) => ({ name: `Name ${size - 1 - index}` }));
  return ({ start, atPeak }) => {
    const form = createForm(listOf([{ key: 'name', type: 'input' }]), { value: { lines: [] } });
    form.patch(typed);
    start();
    form.rebase(stored);
    equal((form.value() as typeof typed).lines.length, size);
    atPeak();
    form.destroy();
  };
};

const mapIssues: Job = (size) => {
  const template = [
    { key: 'name', type: 'input' },
    { key: 'text', type: 'input' },
  ];
  const config = {
    ...listOf(template, { asRecord: { key: 'name', value: 'text' } }),
    schema: v.object({ lines: v.record(v.string(), v.pipe(v.string(), v.minLength(3))) }),
  } as FormConfig;
  const lines = Object.fromEntries(Array.from({ length: size }, (_, index) => [`name${index}`, 'a']));
  return ({ atPeak }) => {
    const form = createForm(config, { value: { lines } });
    equal(form.errors().length, size);
    equal(form.errors().at(-1)?.path, `lines.${size - 1}.text`);
    atPeak();
    form.destroy();
  };
};

/** Each row's rule reads all rows, and an edit changes them all. */
const shares: Job = (size) => {
  const value = linesOf(size, () => ({ amount: 1 }));
  const config = listOf([
    { key: 'amount', type: 'number' },
    { key: 'share', type: 'number', readonly: true, derivation: 'amount / sum(lines.map((line) => line.amount))' },
  ]);
  return ({ atPeak }) => {
    const form = createForm(config, { value });
    const last = form.field(`lines.${size - 1}.share`);
    equal(last.value(), 1 / size);
    form.field('lines.0.amount').edit(size + 1);
    equal(last.value(), 0.5 / size);
    look(form);
    atPeak();
    form.destroy();
  };
};

/** Each row chooses one of all rows, and one of them is renamed. */
const optionsOfRows =
  (source: (expression: string) => object): Job =>
  (size) => {
    const value = linesOf(size, (id) => ({ id, name: `Line ${id}`, after: size - 1 - id }));
    const config = listOf([
      { key: 'id', type: 'number' },
      { key: 'name', type: 'input' },
      { key: 'after', type: 'select', ...source('lines.map((line) => ({ value: line.id, label: line.name }))') },
    ]);
    return ({ atPeak }) => {
      const form = createForm(config, { value });
      const last = form.field(`lines.${size - 1}.after`);
      equal(last.options().length, size);
      form.field('lines.0.name').edit('First');
      equal(last.options()[0].label, 'First');
      look(form);
      atPeak();
      form.destroy();
    };
  };

/** Each job, and the smaller of its two sizes. */
export const JOBS: Readonly<Record<string, readonly [job: Job, small: number]>> = {
  rows: [rows, 1000],
  balance: [balance, 1000],
  options: [choices, 10_000],
  payload: [payload, 1000],
  newConfig: [newConfig, 1000],
  rebase: [rebase, 1000],
  rebaseKeyless: [rebaseKeyless, 500],
  mapIssues: [mapIssues, 1000],
  shares: [shares, 500],
  sourcedOptions: [optionsOfRows((expression) => ({ optionsFrom: { expression, value: 'value' } })), 500],
  derivedOptions: [
    optionsOfRows((expression) => ({ logic: [{ type: 'derivation', targetProperty: 'options', expression }] })),
    500,
  ],
};
