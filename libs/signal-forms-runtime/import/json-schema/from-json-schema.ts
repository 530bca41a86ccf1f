import type { ImportOptions, ImportResult } from '../common/import-result';
import { applyOverrides } from '../common/overrides';
import { importWith } from '../common/report';
import { compact } from '../common/source-json';
import type { Schema } from './keywords';
import { SchemaDocument } from './schema-document';
import { ROOT_KEY, schemaFields } from './schema-fields';

/**
 * Makes a config from a JSON Schema of draft 4 to 2020-12. The config is plain JSON, and its form never accepts a value
 * that the schema rejects: keywords become the fields' own rules, and behind them the schema is kept as `jsonSchema`.
 */
export function fromJsonSchema(schema: unknown, options: ImportOptions = {}): ImportResult {
  return importWith((report) => {
    const document = new SchemaDocument(schema, report);
    const { wrapped, ...parts } = schemaFields(document, { rules: true }, report);
    return {
      ...applyOverrides(parts, options, report),
      options: { emptyValues: 'omit', loadedValues: 'kept' },
      // Even the plainest schema needs it: no rule of a field minds a loaded "42" where a number belongs.
      jsonSchema: wrapped ? wrap(document.root) : asObject(document.root),
    };
  });
}

function asObject(schema: Schema): object {
  return typeof schema === 'object' ? schema : schema ? {} : { not: {} };
}

/** With an `$id`, the schema stays a document of its own, and `#` in its references still means it. */
function wrap(schema: Schema): object {
  const { $schema, ...rest } = asObject(schema) as Record<string, unknown>;
  const inner = { $id: 'value.json', ...rest };
  return compact({ $schema, type: 'object', required: [ROOT_KEY], properties: { [ROOT_KEY]: inner } });
}
