import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@cfworker/json-schema';
import { format } from 'prettier';
import { checkConfig } from 'signal-forms-runtime/check';
import { describe, expect, it } from 'vitest';
import { fieldKeys } from '../description/field';
import { editorJsonSchema, fullJsonSchema } from '../description/editor-schema';
import { KEYS_BY_TYPE } from '../description/keys-by-type';
import { richConfig } from './rich-config';

const library = join(import.meta.dirname, '../..');

/** Each object of a schema that lists properties. */
function propertiesIn(node: unknown): [string, { description?: string }][] {
  if (typeof node !== 'object' || !node) return [];
  const { properties = {}, ...rest } = node as { properties?: Record<string, { description?: string }> };
  return [
    ...Object.entries(properties),
    ...[...Object.values(properties), ...Object.values(rest)].flatMap(propertiesIn),
  ];
}

describe('config.schema.json', () => {
  const accepts = (config: unknown) => new Validator(editorJsonSchema(), '7').validate(config).valid;

  it('is what the description generates (run Vitest with -u to write it)', async () => {
    const text = await format(JSON.stringify(editorJsonSchema()), { parser: 'json', printWidth: 120 });
    await expect(text).toMatchFileSnapshot(join(library, 'config.schema.json'));
  });

  it('describes every key', () => {
    expect(propertiesIn(fullJsonSchema()).filter(([, { description }]) => !description)).toEqual([]);
  });

  it('accepts a config that uses most of the language', () => {
    expect(accepts(richConfig)).toBe(true);
  });

  it.each([
    { key: 'a', type: 'input', requierd: true },
    { key: 'a', type: 'input', options: ['x'] },
    { key: 'a', type: 'input', minLength: 'four' },
    { key: 'a', type: 'input', col: 13 },
    { key: 'a', type: 'input', logic: [{ type: 'hiden', condition: true }] },
    { key: 'a', type: 'input', hidden: { type: 'not', condition: { type: 'fieldValue', fieldPath: 'a' } } },
    { key: 'a', type: 'group', fields: [{ key: 'b', type: 'input', label: 5 }] },
    { key: 'a', type: 'input', schema: {} },
  ])('refuses %j, as the checker does', (field) => {
    expect(accepts({ fields: [field] })).toBe(false);
    expect(checkConfig({ fields: [field] }).map(({ severity }) => severity)).toContain('error');
  });
});

describe('the description', () => {
  it('gives each key of a field to some type', () => {
    expect(new Set(KEYS_BY_TYPE.flatMap(([, keys]) => keys))).toEqual(new Set(Object.keys(fieldKeys)));
  });

  it('names only types that the compiler knows', () => {
    const fields = KEYS_BY_TYPE.flatMap(([types]) => types).map((type) => ({ key: type, type }));
    expect(checkConfig({ fields }).filter(({ code }) => code === 'unknown-type')).toEqual([]);
  });

  it('has no key and no type that the config reference lacks', () => {
    const reference = readFileSync(join(library, '../../docs/config.md'), 'utf8');
    const inTables = reference
      .split('\n')
      .flatMap((line) => (line.startsWith('|') ? line.split('|')[1].match(/`[^`]+`/g) : []));
    const names = [...propertiesIn(fullJsonSchema()).map(([key]) => key), ...KEYS_BY_TYPE.flatMap(([types]) => types)];
    expect(names.filter((name) => !inTables.includes(`\`${name}\``))).toEqual([]);
  });
});
