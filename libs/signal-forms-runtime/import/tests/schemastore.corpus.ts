import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { describe, expect, it } from 'vitest';
import { expectOneChange, expectUnchanged } from './fidelity';
import { throughJson } from './imported-form';

const folder = join(process.env['CORPUS_DIR'] ?? '', 'schemastore');

describe.each(readdirSync(folder).filter((name) => name.endsWith('.json')))("SchemaStore's %s", (file) => {
  const { schema, values } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const imported = fromJsonSchema(schema);
  const config = throughJson(imported.config);

  it('imports and passes the checker', () => {
    expect([...imported.diagnostics, ...checkConfig(config)].filter(({ severity }) => severity === 'error')).toEqual(
      [],
    );
  });

  it.each(Object.entries(values))('gives %s back, and changes only what is edited', async (name, record) => {
    await expectUnchanged(config, record);
    await expectOneChange(config, record, name.length, 'edited');
  });
});
