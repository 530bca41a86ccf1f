import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ɵsplitPath, type FormConfig, type FormOutput, type IfJson } from 'signal-forms-runtime/core';
import { validateData, type ValidateOptions } from './validate-data';

/** A config as a Standard Schema, for Hono, tRPC, NestJS and others. It answers with a promise. */
export function toStandardSchema<const C extends FormConfig, const Json = never>(
  config: C | IfJson<Json>,
  options?: ValidateOptions,
): StandardSchemaV1<unknown, FormOutput<C>> {
  return {
    '~standard': {
      version: 1,
      vendor: 'signal-forms-runtime',
      async validate(payload) {
        const result = await validateData(config as C, payload, options);
        if (result.ok) return { value: result.value };
        return {
          issues: result.errors.map(({ message, path, kind }) => ({ message, kind, path: segmentsOf(path, payload) })),
        };
      },
    },
  };
}

/** A key of digits is an index where the payload has a list, and else a name. */
function segmentsOf(path: string, payload: unknown): PropertyKey[] {
  let value = payload as Record<string, unknown> | null | undefined;
  return ɵsplitPath(path, true).map((key) => {
    const segment = Array.isArray(value) && /^\d+$/.test(key) ? Number(key) : key;
    value = value?.[key] as typeof value;
    return segment;
  });
}
