import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRecord } from './values';

/** Marks a Standard Schema, as ng-forge configs do. A bare schema works just as well. */
export function standardSchema<S extends StandardSchemaV1>(
  schema: S,
): { readonly ɵkind: 'standardSchema'; readonly schema: S } {
  return { ɵkind: 'standardSchema', schema };
}

/** The Standard Schema in a value, bare or wrapped. An ArkType schema is a function, so ask this before `typeof`. */
export function asStandardSchema(value: unknown): StandardSchemaV1 | undefined {
  if (isRecord(value) && value['ɵkind'] === 'standardSchema') value = value['schema'];
  const candidate = value as Partial<StandardSchemaV1> | null | undefined;
  return typeof candidate?.['~standard']?.validate === 'function' ? (candidate as StandardSchemaV1) : undefined;
}

/** An issue's path as keys, from either form of segment. */
export function keysOfIssue(issue: StandardSchemaV1.Issue): string[] {
  // Not `map`: ArkType's paths are a subclass of Array with a constructor of its own.
  return Array.from(issue.path ?? [], (segment) => String(typeof segment === 'object' ? segment.key : segment));
}
