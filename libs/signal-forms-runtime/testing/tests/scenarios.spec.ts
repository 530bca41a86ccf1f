import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScenario, type Scenario } from 'signal-forms-runtime/testing';
import { describe, expect, it } from 'vitest';

const folder = join(import.meta.dirname, 'scenarios');

for (const file of readdirSync(folder)) {
  const scenario = JSON.parse(readFileSync(join(folder, file), 'utf8')) as Scenario;
  describe(file, () => {
    for (const [index, entry] of scenario.cases.entries()) {
      it(entry.name ?? `case ${index + 1}`, async () => {
        const { cases } = await runScenario({ ...scenario, cases: [entry] }, { baseDir: folder });
        const [{ failures, reported }] = cases;
        expect(
          failures.map(({ step, message }) => `step ${step}: ${message}`),
          reported.join('\n'),
        ).toEqual([]);
      });
    }
  });
}
