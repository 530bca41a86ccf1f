import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ngForgeDefaults, type FormConfig } from 'signal-forms-runtime/core';
import { runScenario, type Scenario } from 'signal-forms-runtime/testing';
import { describe, expect, it } from 'vitest';
import { ɵcompile } from 'signal-forms-runtime/core';

function filesOf<T>(name: string): { file: string; folder: string; content: T }[] {
  const folder = join(process.env['CORPUS_DIR'] ?? '', 'ng-forge', name);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ file, folder, content: JSON.parse(readFileSync(join(folder, file), 'utf8')) as T }));
}

const configs = filesOf<FormConfig>('configs');
const scenarios = filesOf<Scenario>('scenarios');

it('finds the whole corpus', () => {
  expect(configs).toHaveLength(192);
  expect(scenarios.flatMap(({ content }) => content.cases)).toHaveLength(121);
});

describe("ng-forge's configs", () => {
  it.each(configs)('$file compiles', ({ content }) => {
    const { diagnostics } = ɵcompile(content, { options: { ...ngForgeDefaults, ...content.options } });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

describe("ng-forge's scenarios", () => {
  for (const { file, folder, content } of scenarios) {
    for (const entry of content.cases) {
      it(`${file}: ${entry.name}`, async () => {
        const { cases } = await runScenario({ ...content, cases: [entry] }, { baseDir: folder });
        const [{ failures, reported }] = cases;
        expect(
          failures.map(({ step, message }) => `step ${step}: ${message}`),
          reported.join('\n'),
        ).toEqual([]);
      });
    }
  }
});
