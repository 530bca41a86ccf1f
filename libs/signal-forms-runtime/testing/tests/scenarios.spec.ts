import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Scenario } from 'signal-forms-runtime/testing';
import { describe, it } from 'vitest';
import { expectToPassTwice } from './run-twice';

const folder = join(import.meta.dirname, 'scenarios');

for (const file of readdirSync(folder)) {
  const scenario = JSON.parse(readFileSync(join(folder, file), 'utf8')) as Scenario;
  describe(file, () => {
    for (const [index, entry] of scenario.cases.entries()) {
      it(entry.name ?? `case ${index + 1}`, () => expectToPassTwice({ ...scenario, cases: [entry] }, folder));
    }
  });
}
