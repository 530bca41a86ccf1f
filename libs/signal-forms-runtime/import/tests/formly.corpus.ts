import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import { fromFormly } from 'signal-forms-runtime/import';
import { expect, it } from 'vitest';
import { errorsOf, open, shownPaths, throughJson } from './imported-form';

const corpus = process.env['CORPUS_DIR'] ?? '';

function configsIn(folder: string) {
  const files = readdirSync(join(corpus, folder), { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ file, source: JSON.parse(readFileSync(join(corpus, folder, file), 'utf8')) }));
}

it.each(configsIn('formly'))("formly's $file imports, passes the checker and holds its model", async ({ source }) => {
  const { config, diagnostics } = fromFormly(source);
  const found = [...diagnostics, ...checkConfig(throughJson(config))];
  expect(found.filter(({ severity, code }) => severity === 'error' || code === 'formly-leftover')).toEqual([]);
  expect(diagnostics.filter(({ path }) => /expression/i.test(path))).toEqual([]);

  const form = await open(throughJson(config), source.model);
  expect(shownPaths(form)).not.toEqual([]);
  const result = await form.submit();
  if (result.ok) expect(result.value).toMatchObject(source.model ?? {});
  else expect((await errorsOf(form)).filter((error) => !error.endsWith(':required'))).toEqual([]);
});

it("finds no leftover of formly in ng-forge's configs", () => {
  const configs = configsIn('ng-forge').map(({ source }) => source.config ?? source);
  expect(configs.filter(({ fields }) => fields).length).toBeGreaterThan(0);
  const found = configs.flatMap((config) => checkConfig(config, { preset: 'ng-forge' }));
  expect(found.filter(({ code }) => code === 'formly-leftover')).toEqual([]);
});
