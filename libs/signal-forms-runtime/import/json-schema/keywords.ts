import { isObject } from '../common/source-json';

export type Schema = SchemaObject | boolean;
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';

/** A schema whose keywords have been checked against {@link expectation}. */
export interface SchemaObject {
  $ref?: string;
  type?: JsonType | JsonType[];
  enum?: unknown[];
  enumNames?: unknown[];
  title?: string;
  description?: string;
  examples?: unknown[];
  format?: string;
  pattern?: string;
  required?: string[];
  /** Ours: the keys of `required` that a value may lack, since they are read-only. */
  'x-waived'?: string[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  propertyNames?: Schema;
  dependencies?: Record<string, Schema | string[]>;
  dependentSchemas?: Record<string, Schema>;
  dependentRequired?: Record<string, string[]>;
  items?: Schema | Schema[];
  prefixItems?: Schema[];
  additionalItems?: Schema;
  contains?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  [keyword: string]: unknown;
}

export const JSON_TYPES: readonly JsonType[] = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

/** What a keyword must hold. `holds` says where subschemas are: the value itself, or its items or entries. */
interface Expectation {
  readonly keywords: string;
  readonly wanted: string;
  readonly holds?: 'schemas' | 'entries';
  accepts(value: unknown): boolean;
}

export const isSchema = (value: unknown): value is Schema => typeof value === 'boolean' || isObject(value);
const isText = (value: unknown) => typeof value === 'string';
const isNumber = (value: unknown) => typeof value === 'number';
const isNames = (value: unknown) => Array.isArray(value) && value.every(isText);
const isSchemas = (value: unknown) => Array.isArray(value) && value.every(isSchema);
const isMap = (value: unknown, accepts: (entry: unknown) => boolean) =>
  isObject(value) && Object.values(value).every(accepts);

/** JSON Schema reads patterns with the flag `u`, but many in use are only valid without it, such as `\_`. */
export function patternFlags(pattern: unknown): string | undefined {
  return ['u', ''].find((flags) => {
    try {
      return typeof pattern === 'string' && new RegExp(pattern, flags);
    } catch {
      return false;
    }
  });
}

const EXPECTATIONS: readonly Expectation[] = [
  {
    keywords:
      'additionalItems additionalProperties unevaluatedItems unevaluatedProperties propertyNames contains not if then else',
    wanted: 'a schema',
    holds: 'schemas',
    accepts: isSchema,
  },
  {
    keywords: 'items',
    wanted: 'a schema or a list of schemas',
    holds: 'schemas',
    accepts: (v) => isSchema(v) || isSchemas(v),
  },
  { keywords: 'allOf anyOf oneOf prefixItems', wanted: 'a list of schemas', holds: 'schemas', accepts: isSchemas },
  {
    keywords: 'properties dependentSchemas dependencies $defs definitions',
    wanted: 'an object',
    holds: 'entries',
    accepts: isObject,
  },
  {
    keywords: 'patternProperties',
    wanted: 'an object whose keys are regular expressions',
    holds: 'entries',
    accepts: (v) => isObject(v) && Object.keys(v).every((key) => patternFlags(key) !== undefined),
  },
  { keywords: 'dependentRequired', wanted: 'lists of names, by name', accepts: (v) => isMap(v, isNames) },
  { keywords: 'required x-waived', wanted: 'a list of names', accepts: isNames },
  { keywords: 'enum enumNames examples', wanted: 'a list', accepts: Array.isArray },
  {
    keywords: 'type',
    wanted: 'one or more of string, number, integer, boolean, object, array and null',
    accepts: (v) => [v].flat().every((type) => JSON_TYPES.includes(type as JsonType)),
  },
  { keywords: 'pattern', wanted: 'a regular expression', accepts: (v) => patternFlags(v) !== undefined },
  { keywords: 'minimum maximum exclusiveMinimum exclusiveMaximum', wanted: 'a number', accepts: isNumber },
  { keywords: 'multipleOf', wanted: 'a number above 0', accepts: (v) => isNumber(v) && v > 0 },
  {
    keywords: 'minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains',
    wanted: 'a whole number from 0',
    accepts: (v) => Number.isInteger(v) && (v as number) >= 0,
  },
  {
    keywords:
      '$ref $dynamicRef $recursiveRef $id id $anchor $dynamicAnchor $schema $comment title description format placeholder',
    wanted: 'a text',
    accepts: isText,
  },
  {
    keywords: 'uniqueItems readOnly writeOnly $recursiveAnchor',
    wanted: 'true or false',
    accepts: (v) => typeof v === 'boolean',
  },
  { keywords: 'const default $vocabulary widget discriminator', wanted: '', accepts: () => true },
];

let byKeyword: Map<string, Expectation> | undefined;

/** What a keyword must hold, or `undefined` for one that we do not know. */
export function expectation(keyword: string): Expectation | undefined {
  byKeyword ??= new Map(EXPECTATIONS.flatMap((each) => each.keywords.split(' ').map((name) => [name, each] as const)));
  return byKeyword.get(keyword);
}

/** Keywords of draft 3, of proposals and of Ajv, which refuse values where they are known. */
export const UNJUDGED =
  /^(extends|disallow|format(Exclusive)?M(in|ax)imum|propertyDependencies|pattern(Required|Groups)|regexp|prohibited|deep(Required|Properties)|uniqueItemProperties|allRequired|(exclusiveR|r)ange|switch|select(Cases|Default)?)$/;

/** Whether a keyword has no say in what is valid. */
export function isAnnotation(keyword: string): boolean {
  return (
    !expectation(keyword) ||
    /^(\$?id|\$(schema|comment|defs|anchor|vocabulary|(dynamic|recursive)Anchor)|definitions|title|description|default|examples|enumNames|placeholder|readOnly|writeOnly|widget|discriminator|x-waived)$/.test(
      keyword,
    )
  );
}

/** The required keys that a person has to enter. */
export const askedFor = (schema: SchemaObject): string[] =>
  (schema.required ?? []).filter((key) => !schema['x-waived']?.includes(key));

export function typeOfValue(value: unknown): JsonType {
  if (value === null) return 'null';
  if (Number.isInteger(value)) return 'integer';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
}
