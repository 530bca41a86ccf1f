import { ɵdidYouMean, type ActionError, type ArrayField, type Field, type Values } from 'signal-forms-runtime/core';
import type { CaseRun } from './case-run';
import { loadConfig } from './config-file';
import { mismatches, type Mismatch } from './expectations';
import {
  ANYTHING,
  assertKeys,
  CONFIG,
  COUNT,
  FLAG,
  isObject,
  OBJECT,
  optional,
  ScenarioFault,
  TEXT,
  TRUE,
  type Shape,
} from './scenario-fault';

/** The keys of all steps together. Each is checked against its shape before a step runs. */
type Step = Record<'set' | 'type' | 'text' | 'blur' | 'press' | 'add' | 'remove' | 'duplicate' | 'move', string> &
  Record<'search' | 'loadMore', string> &
  Record<'index' | 'from' | 'to' | 'goTo', number> &
  Record<'load' | 'patch' | 'externalData', Values> & {
    value: unknown;
    config: unknown;
    locale: string;
    submit: true | { errors: ActionError[] };
  };

/** A step's keys, the first of which names it, and what it does. */
type Doing = readonly [keys: Readonly<Record<string, Shape>>, perform: (run: CaseRun, step: Step) => unknown];

const SUBMIT: Shape = [
  'true, or { "errors": [{ "path", "kind" }] }',
  (value) =>
    value === true ||
    (isObject(value) &&
      Object.keys(value).length === 1 &&
      Array.isArray(value['errors']) &&
      value['errors'].every((error) => isObject(error) && typeof error['kind'] === 'string')),
];

const doings = (): readonly Doing[] => [
  [{ set: TEXT, to: ANYTHING }, (run, { set, to }) => fieldAs(run, set, 'value', 'group', 'array').edit(to)],
  [{ type: TEXT, text: TEXT }, (run, { type, text }) => fieldAs(run, type, 'value').editText(text)],
  [{ search: TEXT, text: TEXT }, (run, { search, text }) => fieldAs(run, search, 'value').choices.search(text)],
  [{ loadMore: TEXT }, (run, { loadMore }) => fieldAs(run, loadMore, 'value').choices.loadMore()],
  [{ blur: TEXT }, (run, { blur }) => run.field(blur).blur()],
  [{ press: TEXT }, (run, { press }) => run.follow(fieldAs(run, press, 'button').press())],
  [
    { add: TEXT, value: optional(ANYTHING), index: optional(COUNT) },
    (run, { add, value, index }) => arrayWith(run, add).add(value, index),
  ],
  [{ remove: TEXT, index: COUNT }, (run, { remove, index }) => arrayWith(run, remove, index).remove(index)],
  [{ duplicate: TEXT, index: COUNT }, (run, { duplicate, index }) => arrayWith(run, duplicate, index).duplicate(index)],
  [{ move: TEXT, from: COUNT, to: COUNT }, (run, { move, from, to }) => arrayWith(run, move, from, to).move(from, to)],
  [{ load: OBJECT }, (run, { load }) => run.form.load(load)],
  [{ patch: OBJECT }, (run, { patch }) => run.form.patch(patch)],
  [{ config: CONFIG }, async (run, { config }) => run.config.set(await loadConfig(config, run.options))],
  [{ externalData: OBJECT }, (run, { externalData }) => run.externalData.set(externalData)],
  [{ locale: TEXT }, (run, { locale }) => run.locale.set(locale)],
  [{ reset: TRUE }, (run) => run.form.reset()],
  [{ next: TRUE }, (run) => run.follow(run.form.wizard.next())],
  [{ previous: TRUE }, (run) => run.follow(run.form.wizard.previous())],
  [{ goTo: COUNT }, (run, { goTo }) => run.follow(run.form.wizard.goTo(goTo))],
  [
    { submit: SUBMIT },
    (run, { submit }) => run.follow(run.form.submit(run.action(submit === true ? undefined : submit.errors))),
  ],
];

/** Performs a step, and gives what an `expect` found to be otherwise. */
export async function runStep(run: CaseRun, step: unknown): Promise<Mismatch[]> {
  if (!isObject(step)) throw new ScenarioFault('a step must be an object.');
  const settle = optional(FLAG);
  if ('expect' in step) {
    assertKeys(step, { expect: OBJECT, settle });
    return mismatches(run, step['expect']);
  }
  if ('wait' in step) {
    assertKeys(step, { wait: COUNT, settle });
    await run.wait(step['wait'] as number);
    return [];
  }
  const all = doings();
  const names = all.map(([keys]) => Object.keys(keys)[0]);
  const doing = all[names.findIndex((name) => name in step)];
  if (!doing) {
    const [first = ''] = Object.keys(step);
    throw new ScenarioFault(`unknown step "${first}".${ɵdidYouMean(first, [...names, 'expect', 'wait'])}`);
  }
  const [keys, perform] = doing;
  assertKeys(step, { ...keys, settle });
  await perform(run, step as Step);
  await (step['settle'] === false ? run.flush() : run.settle());
  return [];
}

function fieldAs(run: CaseRun, path: string, ...roles: Field['role'][]): Field {
  const field = run.field(path);
  if (roles.includes(field.role)) return field;
  throw new ScenarioFault(
    `"${path}" is of type "${field.type}", and this step needs a field with the role "${roles[0]}".`,
  );
}

function arrayWith(run: CaseRun, path: string, ...indexes: number[]): ArrayField {
  const array = fieldAs(run, path, 'array') as ArrayField;
  const count = array.rows().length;
  const missing = indexes.find((index) => index >= count);
  if (missing === undefined) return array;
  throw new ScenarioFault(`"${path}" has no row ${missing}: it has ${count}, counted from 0.`);
}
