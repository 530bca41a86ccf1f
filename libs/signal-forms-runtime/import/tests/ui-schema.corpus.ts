import { Ajv } from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { open, shownFields, submitted, throughJson } from './imported-form';

const folder = join(process.env['CORPUS_DIR'] ?? '', 'jsonforms');

const examples = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => {
    const { schema, uischema, data } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const { config, diagnostics } = fromJsonSchema(schema, { uiSchema: uischema });
    const isWrapped = diagnostics.some(({ code }) => code === 'wrapped-root');
    const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
    const record = isWrapped ? { value: data } : data;
    // An empty object is a new record, which takes the defaults.
    const isStored = data !== undefined && Object.keys(record).length > 0 && ajv.validate(schema, data);
    return { file, config: throughJson(config), diagnostics, record, isStored };
  });

describe('the examples of JSON Forms', () => {
  it.each(examples)('$file imports, passes the checker and finds every Control', async (example) => {
    const { config, diagnostics, record } = example;
    expect([...diagnostics, ...checkConfig(config)].filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(diagnostics.filter(({ code }) => code === 'unknown-path')).toEqual([]);
    expect((await open(config, record)).diagnostics()).toEqual([]);
  });

  const stored = examples.filter(({ isStored }) => isStored);

  it.each(stored)('$file gives its data back', async ({ config, record }) => {
    expect(await submitted(await open(config, record))).toEqual(record);
    expect(await validateData(config, record, { base: record })).toHaveProperty('value', record);
  });

  it.each(stored)('$file changes only what is edited', async ({ config, record }) => {
    const form = await open(config, record);
    const field = shownFields(form.root).find(
      (each) =>
        each.type === 'input' &&
        !/^(key|value)$/.test(each.key) &&
        each.value() &&
        !each.readonly() &&
        !each.disabled(),
    );
    const expected = structuredClone(record);
    if (field) {
      const text = String(field.value()).replace(/^./, '7');
      const keys = field.path().split('.');
      keys.slice(0, -1).reduce((object, key) => object[key], expected)[keys[keys.length - 1]] = text;
      field.edit(text);
    }
    const value = await submitted(form);
    expect(value).toEqual(expected);
    expect(await validateData(config, value, { base: record })).toHaveProperty('value', value);
  });
});
