import type { CustomFnConfig, FieldKinds, SignalFormsFeature, Values } from 'signal-forms-runtime/core';
import { CaseRun } from './case-run';
import { loadConfig } from './config-file';
import type { Scenario, ScenarioSetup } from './scenario';
import {
  ANYTHING,
  assertKeys,
  CONFIG,
  COUNT,
  FLAG,
  isObject,
  LIST,
  OBJECT,
  optional,
  ScenarioFault,
  TEXT,
  type Shape,
} from './scenario-fault';
import { runStep } from './steps';
import { STUBBED_TABLES } from './stub-functions';

/** What a scenario cannot say in JSON. */
export interface ScenarioOptions {
  /** The folder that a `config` path starts from. The working directory by default. */
  readonly baseDir?: string;
  /** Gives the config for a `config` path. By default it is read as a JSON file, which needs Node. */
  readonly readConfig?: (path: string) => unknown;
  readonly customFnConfig?: CustomFnConfig;
  readonly fieldKinds?: FieldKinds;
  /** What an application on `/lean` provides. The forms then have these and no other. */
  readonly features?: readonly SignalFormsFeature[];
  /** How long to wait, in real time, for an async function of the host. 2,000 by default. */
  readonly patienceMs?: number;
}

/** Why a case failed. */
export interface ScenarioFailure {
  /** The place in the scenario, such as `cases[0].steps[2].expect.value`. */
  readonly path: string;
  /** The index of the step. A case that could not start has none. */
  readonly step?: number;
  readonly message: string;
  readonly expected?: unknown;
  readonly actual?: unknown;
}

/** How one case went. It stops at the first step that fails. */
export interface CaseResult {
  readonly name: string;
  readonly ok: boolean;
  readonly failures: readonly ScenarioFailure[];
  /** What the form reported to its error handler, such as a rule that threw. This alone fails no case. */
  readonly reported: readonly unknown[];
}

/** How a scenario went. One that has no cases to run counts as one failed case. */
export interface ScenarioResult {
  readonly ok: boolean;
  readonly passed: number;
  readonly failed: number;
  readonly cases: readonly CaseResult[];
}

/** Runs each case on a new form, in virtual time and with no network. A fault in the scenario is a failure, never thrown. */
export async function runScenario(scenario: Scenario, options: ScenarioOptions = {}): Promise<ScenarioResult> {
  const cases: CaseResult[] = [];
  if (isObject(scenario) && Array.isArray(scenario.cases) && scenario.cases.length) {
    for (const index of scenario.cases.keys()) cases.push(await runCase(scenario, index, options));
  } else {
    const message = 'a scenario is an object whose "cases" lists a case or more.';
    cases.push({ name: 'scenario', ok: false, failures: [{ path: '', message }], reported: [] });
  }
  const passed = cases.filter(({ ok }) => ok).length;
  return { ok: passed === cases.length, passed, failed: cases.length - passed, cases };
}

async function runCase(scenario: Scenario, index: number, options: ScenarioOptions): Promise<CaseResult> {
  const own = scenario.cases[index];
  const failures: ScenarioFailure[] = [];
  const reported: unknown[] = [];
  let run: CaseRun | undefined;
  let step: number | undefined;
  let place = '';
  const pathTo = (key: string) => [place, key].filter(Boolean).join('.');
  try {
    assertSetup(scenario, { cases: LIST, $schema: optional(TEXT) });
    place = `cases[${index}]`;
    assertSetup(own, { steps: LIST });
    const setup: ScenarioSetup = { ...scenario, ...own };
    if (setup.config === undefined) throw new ScenarioFault('neither the case nor the scenario has a "config".');

    place = own.config === undefined ? 'config' : `cases[${index}].config`;
    run = new CaseRun(await loadConfig(setup.config, options), setup, options, (error) => reported.push(error));
    place = `cases[${index}]`;
    await run.settle();

    for (step = 0; step < own.steps.length && !failures.length; step++) {
      place = `cases[${index}].steps[${step}]`;
      for (const { key, ...mismatch } of await runStep(run, own.steps[step])) {
        failures.push({ path: pathTo(key), step, ...mismatch });
      }
    }
    if (!own.steps.some((entry) => isObject(entry) && 'expect' in entry)) {
      failures.push({ path: `cases[${index}]`, message: 'the case has no "expect", so it checks nothing.' });
    }
  } catch (error) {
    const path = pathTo(error instanceof ScenarioFault ? error.key : '');
    failures.push({ path, step, message: error instanceof Error ? error.message : String(error) });
  } finally {
    run?.form.destroy();
  }
  const name = typeof own?.name === 'string' ? own.name : `case ${index + 1}`;
  return { name, ok: !failures.length, failures, reported };
}

function assertSetup(setup: unknown, more: Readonly<Record<string, Shape>>): void {
  assertKeys(setup, {
    name: optional(TEXT),
    description: optional(TEXT),
    config: optional(CONFIG),
    preset: optional(['"ng-forge"', (value) => value === 'ng-forge']),
    value: optional(OBJECT),
    externalData: optional(OBJECT),
    locale: optional(TEXT),
    now: optional([
      'an ISO date and time',
      (value) => /^\d{4}-/.test(String(value)) && !isNaN(Date.parse(String(value))),
    ]),
    http: optional(LIST),
    functions: optional(LIST),
    ...more,
  });
  const [text, count] = [optional(TEXT), optional(COUNT)];
  const reply = optional(ANYTHING);
  const stub = { url: TEXT, method: text, body: reply, reply, status: count, delay: count, times: count };
  (setup['http'] as Values[] | undefined)?.forEach((entry, index) => assertKeys(entry, stub, `http[${index}]`));
  const table: Shape = [`one of ${STUBBED_TABLES.join(', ')}`, (value) => STUBBED_TABLES.includes(value as never)];
  const call = { table, name: TEXT, when: optional(OBJECT), reply, fails: optional(FLAG) };
  (setup['functions'] as Values[] | undefined)?.forEach((entry, index) =>
    assertKeys(entry, call, `functions[${index}]`),
  );
}
