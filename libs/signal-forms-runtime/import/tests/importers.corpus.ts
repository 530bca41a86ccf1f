import { Ajv } from 'ajv';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import { fromDynamicJsonForm, fromJsonSchema, type ImportResult } from 'signal-forms-runtime/import';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectSameWithFewestFeatures } from '../../core/tests/needed-features';
import { errorsOf, open, shownPaths, throughJson, verdicts } from './imported-form';

const corpus = process.env['CORPUS_DIR'] ?? '';
const read = (...path: string[]) => JSON.parse(readFileSync(join(corpus, ...path), 'utf8'));
const filesIn = (folder: string) => readdirSync(join(corpus, folder)).filter((name) => name.endsWith('.json'));

function checked({ config, diagnostics }: ImportResult) {
  const written = throughJson(config);
  expect([...diagnostics, ...checkConfig(written)].filter(({ severity }) => severity === 'error')).toEqual([]);
  return written;
}

afterEach(() => vi.unstubAllGlobals());

describe("the schemas of ngx-formly's demo", () => {
  const files = filesIn('json-schema');

  it.each(files)('%s imports, passes the checker and builds a form', async (file) => {
    const form = await open(checked(fromJsonSchema(read('json-schema', file))));
    expect(shownPaths(form)).not.toEqual([]);
  });

  it.each(files)('%s is the same form with only the features that it needs', (file) => {
    const hasSample = existsSync(join(corpus, 'json-schema', 'values', file));
    const value = hasSample ? read('json-schema', 'values', file) : undefined;
    return expectSameWithFewestFeatures(checked(fromJsonSchema(read('json-schema', file))), { value });
  });

  it.each(files.filter((file) => existsSync(join(corpus, 'json-schema', 'values', file))))(
    '%s keeps its sample value',
    async (file) => {
      const [schema, value] = [read('json-schema', file), read('json-schema', 'values', file)];
      const config = checked(fromJsonSchema(schema));
      const form = await open(config, value);
      expect(form.activeValue()).toMatchObject(value);

      // A sample may count on the schema's defaults, which a form fills in.
      const filled = structuredClone(value);
      const valid = new Ajv({ strict: false, useDefaults: true }).validate(schema, filled);
      const [browser] = await verdicts(config, value);
      expect(browser.ok, JSON.stringify(browser)).toBe(valid);
      if (!browser.ok) return;
      expect(new Ajv({ strict: false }).validate(schema, browser.value)).toBe(true);
      expect(await verdicts(config, browser.value)).toEqual([browser, browser]);
    },
  );
});

describe('the examples of ng-dynamic-json-form', () => {
  it.each(filesIn('ng-dynamic-json-form'))('%s is the same form with only the features that it needs', (file) => {
    const config = checked(fromDynamicJsonForm(read('ng-dynamic-json-form', file)));
    const allowedOrigins = JSON.stringify(config).match(/https:\/\/[^/]+/g) ?? [];
    const silence = { transport: () => new Promise<never>(() => undefined) };
    return expectSameWithFewestFeatures(config, { options: { allowedOrigins } }, silence);
  });
  it.each(filesIn('ng-dynamic-json-form'))('%s imports, passes the checker and builds a form', async (file) => {
    const items = [{ id: 1, name: 'One', title: 'One', tags: ['war', 'love'], country_id: 1, state_id: 1 }];
    vi.stubGlobal('fetch', async (url: unknown) =>
      Response.json(String(url).endsWith('.json') ? items : { posts: items, products: items }),
    );
    const source = read('ng-dynamic-json-form', file);
    const allowedOrigins = JSON.stringify(source).match(/https:\/\/[^/]+/g) ?? [];
    const form = await open(checked(fromDynamicJsonForm(source)), undefined, { options: { allowedOrigins } });

    expect(shownPaths(form)).not.toEqual([]);
    expect((await errorsOf(form)).filter((error) => !error.endsWith(':required'))).toEqual([]);
    for (const path of shownPaths(form)) expect(form.field(path).choices.status()).not.toBe('failed');
  });
});
