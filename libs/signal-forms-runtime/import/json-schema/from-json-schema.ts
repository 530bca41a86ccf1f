import type { ImportOptions, ImportResult } from '../import-result';
import { applyOverrides } from '../overrides';
import { importWith } from '../report';
import { compact } from '../source-json';
import { isAnnotation, type Schema } from './keywords';
import { SchemaDocument } from './schema-document';
import { ROOT_KEY, schemaFields } from './schema-fields';

/** The keywords whose rules let nothing through that the keyword would refuse. `maxLength` counts differently. */
const COVERED_KEYWORDS =
  /^(type|properties|required|enum|const|\$ref|allOf|items|minLength|m(in|ax)Items|m(in|ax)imum|exclusiveM(in|ax)imum|multipleOf)$/;
const COSMETIC_KEYS =
  /^(label|labelHtml|placeholder|className|col|tabIndex|wrappers|addons|meta|validationMessages|showErrors|errorDisplay)$/;

/**
 * Makes a config from a JSON Schema of draft 4 to 2020-12. The config is plain JSON, and its form never accepts a value
 * that the schema rejects: what the fields' own rules cannot promise is checked by the schema, kept as `jsonSchema`.
 */
export function fromJsonSchema(schema: unknown, options: ImportOptions = {}): ImportResult {
  return importWith((report) => {
    const document = new SchemaDocument(schema, report);
    const { fields, wrapped, inexact } = schemaFields(document, { rules: true }, report);
    const covered =
      !inexact &&
      !report.diagnostics.length &&
      [...document.keywords].every((keyword) => isAnnotation(keyword) || COVERED_KEYWORDS.test(keyword)) &&
      Object.values(options.overrides ?? {}).every((change) =>
        Object.keys(change).every((key) => COSMETIC_KEYS.test(key)),
      );
    return compact({
      fields: applyOverrides(fields, options, report),
      options: { emptyValues: 'omit' },
      jsonSchema: covered ? undefined : wrapped ? wrap(document.root) : asObject(document.root),
    });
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
