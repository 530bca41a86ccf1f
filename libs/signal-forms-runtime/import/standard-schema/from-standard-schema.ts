import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ImportOptions, ImportResult } from '../common/import-result';
import { SchemaDocument } from '../json-schema/schema-document';
import { ROOT_KEY, schemaFields } from '../json-schema/schema-fields';
import { applyOverrides } from '../common/overrides';
import { importWith, Refusal } from '../common/report';
import { inputJsonSchema } from './input-json-schema';

/**
 * Makes a config from a Zod, Valibot or ArkType schema, or any other that implements Standard JSON Schema. The schema
 * stays the form's validator, with its own messages, refinements and transforms, so the config is not JSON.
 */
export function fromStandardSchema(schema: StandardSchemaV1, options: ImportOptions = {}): ImportResult {
  return importWith((report) => {
    if (typeof schema?.['~standard']?.validate !== 'function') {
      throw new Refusal('invalid-source', '', 'This is no Standard Schema. For a JSON Schema, use fromJsonSchema.');
    }
    const { json, dateObjects } = inputJsonSchema(schema);
    const { wrapped, ...parts } = schemaFields(new SchemaDocument(json, report), { rules: false, dateObjects }, report);
    return {
      ...applyOverrides(parts, options, report),
      options: { emptyValues: 'omit', loadedValues: 'kept', ...(dateObjects && { dateValues: 'date' }) },
      schema: wrapped ? underRootKey(schema) : schema,
    };
  });
}

interface ZodResult {
  readonly data?: unknown;
  readonly error?: StandardSchemaV1.FailureResult;
}

function underRootKey(schema: StandardSchemaV1): StandardSchemaV1 {
  const lift = (result: StandardSchemaV1.Result<unknown>): StandardSchemaV1.Result<unknown> =>
    result.issues
      ? { issues: result.issues.map(({ message, path = [] }) => ({ message, path: [ROOT_KEY, ...path] })) }
      : { value: { [ROOT_KEY]: result.value } };
  const validate = (value: unknown) => {
    const result = schema['~standard'].validate((value as Record<string, unknown>)[ROOT_KEY]);
    return result instanceof Promise ? result.then(lift) : lift(result);
  };
  // A server runs Zod by this method, which leaves no promise unhandled.
  const { safeParseAsync } = schema as { safeParseAsync?(value: unknown): Promise<ZodResult> };
  const parse = async (value: Record<string, unknown>): Promise<ZodResult> => {
    const { data, error } = (await safeParseAsync?.call(schema, value[ROOT_KEY])) ?? {};
    const result = lift(error ?? { value: data });
    return result.issues ? { error: result } : { data: result.value };
  };
  const standard = { version: 1, vendor: schema['~standard'].vendor, validate } as const;
  return { '~standard': standard, ...(safeParseAsync && { safeParseAsync: parse }) };
}
