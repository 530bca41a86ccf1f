import { runScenario, type Scenario, type ScenarioOptions } from 'signal-forms-runtime/testing';
import { expect } from 'vitest';
import { fewestFeatures, provide } from '../../core/tests/needed-features';

/** Runs a scenario of one case with all features, and then with only those that it needs. */
export async function expectToPassTwice(scenario: Scenario, baseDir: string): Promise<void> {
  const run = async (features?: ScenarioOptions['features']) => {
    const [{ failures, reported }] = (await runScenario(scenario, { baseDir, features })).cases;
    return {
      failures: failures.map(({ step, message }) => `step ${step}: ${message}`),
      reported: reported.map(String),
    };
  };
  const withAll = await run();
  expect(withAll.failures, withAll.reported.join('\n')).toEqual([]);

  const needed = await fewestFeatures(async (features) => Object.values(await run(features)).join('\n'));
  expect(await run(provide(needed)), needed.join()).toEqual(withAll);
}
