import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import { ngForgeDefaults, ɵcreateForm, type FormConfig } from 'signal-forms-runtime/core';
import type { Scenario } from 'signal-forms-runtime/testing';
import { describe, expect, it } from 'vitest';
import { expectSameWithFewestFeatures } from '../../core/tests/needed-features';
import { expectToPassTwice } from './run-twice';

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
  // Some configs ask public servers as they start, so each form gets a transport that never answers.
  const environment = { defaults: ngForgeDefaults, transport: () => new Promise(() => undefined) };

  it.each(configs)('$file compiles and starts', ({ content }) => {
    expect(() => ɵcreateForm(content, {}, environment).destroy()).not.toThrow();
  });

  it.each(configs)('$file is the same form with only the features that it needs', ({ content }) =>
    expectSameWithFewestFeatures(content, {}, environment),
  );

  it.each(configs)('$file has no error for the checker', ({ content }) => {
    expect(checkConfig(content, { preset: 'ng-forge' }).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

describe("ng-forge's scenarios", () => {
  for (const { file, folder, content } of scenarios) {
    for (const entry of content.cases) {
      it(`${file}: ${entry.name}`, () => expectToPassTwice({ ...content, cases: [entry] }, folder));
    }
  }
});
