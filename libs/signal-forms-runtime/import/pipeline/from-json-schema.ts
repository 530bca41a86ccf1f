import type { ImportOptions, ImportResult } from '../common/import-result';
import { applyOverrides } from '../common/overrides';
import { importWith } from '../common/report';
import { compact } from '../common/source-json';
import { applyUiSchema } from '../ui-schema/apply-ui-schema';
import type { Schema } from '../json-schema/keywords';
import { SchemaDocument } from '../json-schema/schema-document';
import { ROOT_KEY, schemaFields } from '../json-schema/schema-fields';

/** What `fromJsonSchema` takes besides the schema. */
export interface JsonSchemaOptions extends ImportOptions {
  /** A UI schema of JSON Forms, for the order, the layout, the rules and the controls' options. */
  readonly uiSchema?: unknown;
  /** Other schemas by their URIs, for `$ref`. Nothing is fetched. */
  readonly documents?: Readonly<Record<string, unknown>>;
}

/**
 * Makes a config from a JSON Schema of draft 4 to 2020-12. The config is plain JSON, and its form never accepts a value
 * that the schema rejects: keywords become the fields' own rules, and behind them the schema is kept as `jsonSchema`.
 */
export function fromJsonSchema(schema: unknown, options: JsonSchemaOptions = {}): ImportResult {
  return importWith((report) => {
    const document = new SchemaDocument(schema, report, options.documents);
    const plain = schemaFields(document, { rules: true }, report);
    const { uiSchema } = options;
    const { wrapped, ...parts } = uiSchema == null ? plain : applyUiSchema(plain, uiSchema, report);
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
