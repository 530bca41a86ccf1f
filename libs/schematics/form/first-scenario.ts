import { SchematicsException } from '@angular-devkit/schematics';
import { ɵlistFields } from 'signal-forms-runtime/check';
import type { FormConfig } from 'signal-forms-runtime/core';
import { runScenario, type Expectation, type HttpStub, type Scenario } from 'signal-forms-runtime/testing';

/** A scenario that records what a submit of the untouched form does: which errors it shows, or what it sends. */
export async function firstScenario(config: FormConfig): Promise<Scenario> {
  const http: HttpStub[] = [];
  const scenarioOf = (expect: Expectation, name = ''): Scenario => ({
    ...(http.length ? { http } : {}),
    cases: [{ name, steps: [{ submit: true }, { expect }] }],
  });
  const failuresOf = async (scenario: Scenario) => (await runScenario({ config, ...scenario })).cases[0].failures;
  /** What the runner finds in place of the one thing that is expected, if that differs. */
  const found = async <T>(expect: Expectation) =>
    (await failuresOf(scenarioOf(expect))).find(({ actual }) => actual !== undefined)?.actual as T | undefined;

  // A reply may lead to the next request.
  for (;;) {
    const [failure] = await failuresOf(scenarioOf({ submits: 0 }));
    const url = /^no stub in "http" answers [A-Z]+ (.*)\.$/.exec(failure?.message ?? '')?.[1];
    if (!url || http.some((stub) => stub.url === url)) break;
    http.push({ url, reply: [] });
  }

  let scenario: Scenario;
  if (await found({ submits: 0 })) {
    scenario = scenarioOf({ valid: true, submits: 1 }, 'can be submitted as it starts');
  } else {
    const errors: Record<string, string[]> = {};
    for (const path of likelyInvalid(config)) {
      const kinds = await found<string[]>({ errors: { [path]: [] } });
      if (kinds) errors[path] = kinds;
    }
    const expect = { ...(Object.keys(errors).length ? { errors } : {}), submits: 0 };
    scenario = scenarioOf(expect, 'is not submitted as it starts');
  }
  const [failure] = await failuresOf(scenario);
  if (failure) throw new SchematicsException(`The imported form does not run: ${failure.message}`);
  return scenario;
}

/** Each takes a run of the form, and a few make the point. */
const MOST_PATHS = 20;

function likelyInvalid(config: FormConfig): string[] {
  const paths = ɵlistFields(config)
    .filter(({ hasRules }) => hasRules)
    .sort((a, b) => Number(!a.config.required) - Number(!b.config.required))
    .map(({ path }) => path)
    .filter((path) => !path.includes('*'));
  return [...new Set(['', ...paths])].slice(0, MOST_PATHS);
}
