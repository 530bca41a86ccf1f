import { dereference, format, validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { compilePattern, runPattern } from '../../data/pattern';
import { mapValues } from '../../data/values';
import { issuesOf, type JsonSchemaIssue } from './json-schema-messages';

type Json = Record<string, unknown>;

/** References can make a small schema take exponential time, and `uniqueItems` compares every pair. */
const MAX_STEPS = 5_000_000;
const LONG_LIST = 200;

const SUBSCHEMAS =
  /^(items|prefixItems|(additional|unevaluated)(Items|Properties)|propertyNames|contains|not|if|then|else|(all|any|one)Of)$/;
const NAMED_SUBSCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;
const DATA = /^(type|enum|const|required|dependentRequired)$/;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Many patterns in use are only valid without the flag `u`, such as `\_`. */
function patternOf(source: string): RegExp {
  try {
    return compilePattern(source, 'u');
  } catch {
    return compilePattern(source);
  }
}

/** For a pattern that the library compiles itself, and so always with the flag `u`. */
function withUnicodeFlag(source: string): string {
  if (patternOf(source).unicode) return source;
  return source.replace(/\\([^a-z\d])/gi, (_, char: string) => `\\u{${char.charCodeAt(0).toString(16)}}`);
}

/** A copy of a schema for the library, which writes on it. What the library gets wrong or cannot guard is respelt. */
class PreparedSchema {
  /** The library runs patterns unguarded, but formats through a table that we can add to. */
  readonly formats: Record<string, (text: string) => boolean> = {};
  readonly keyPatterns: RegExp[] = [];
  /** `uniqueItems` is off for a value that has no duplicates anywhere, which takes one pass to find out. */
  checksUniqueness = false;
  usesUniqueness = false;
  /** An importer lists as `x-waived` the required keys that are read-only, and that a new record therefore lacks. */
  waives = false;
  hasWaivers = false;
  readonly root: Schema;
  private readonly dynamicAnchors = new Set<unknown>();
  private readonly referenced = new Set<string>();

  constructor(source: unknown) {
    JSON.stringify(source, (key, value: unknown) => {
      if (key === '$ref' && typeof value === 'string') for (const step of value.split('/')) this.referenced.add(step);
      return value;
    });
    this.root = this.prepare(source) as Schema;
  }

  private prepare(source: unknown): unknown {
    if (Array.isArray(source)) return source.map((each) => this.prepare(each));
    // The library gives the error of a bare `false` no place in the schema.
    if (!isObject(source)) return source === false ? { not: {} } : source;

    const schema: Json = {};
    for (const [key, value] of Object.entries(source)) {
      if (key === '__proto__') continue;
      if (NAMED_SUBSCHEMAS.test(key)) schema[key] = mapValues(value as Json, (each) => this.prepare(each));
      else if (DATA.test(key) || typeof value !== 'object')
        schema[key] = SUBSCHEMAS.test(key) ? this.prepare(value) : value;
      // Anything else is an annotation, which the library would search for ids, unless a reference leads into it.
      else if (SUBSCHEMAS.test(key) || this.referenced.has(key)) schema[key] = this.prepare(value);
    }
    this.respell(schema, source);
    return schema;
  }

  private respell(schema: Json, source: Json): void {
    const also = (extra: Json) => (schema['allOf'] = [...((schema['allOf'] as unknown[]) ?? []), extra]);
    // With one anchor of its name, a dynamic reference is a plain one. The library follows no other.
    const anchor = source['$dynamicAnchor'];
    if (anchor !== undefined && this.dynamicAnchors.size === this.dynamicAnchors.add(anchor).size)
      throw new Error('It has several dynamic anchors of one name. Import it with fromJsonSchema.');
    schema['$ref'] ??= source['$dynamicRef'];
    schema['$anchor'] ??= source['$dynamicAnchor'];
    for (const bound of ['inimum', 'aximum']) {
      const exclusive = schema[`exclusiveM${bound}`];
      if (typeof exclusive === 'boolean') schema[`exclusiveM${bound}`] = exclusive ? schema[`m${bound}`] : undefined;
    }
    // The library takes `dependencies` for a schema, and so loses the references under a key such as "type".
    for (const [key, dependent] of Object.entries(source['dependencies'] ?? {})) {
      also({
        dependentSchemas: { [key]: Array.isArray(dependent) ? { required: dependent } : this.prepare(dependent) },
      });
    }
    if (typeof source['pattern'] === 'string') {
      const regex = patternOf(source['pattern']);
      const name = `pattern ${source['pattern']}`;
      this.formats[name] = (text) => runPattern(regex, text, () => regex.test(text));
      also({ format: name });
      delete schema['pattern'];
    }
    // The library's `url` can backtrack for ever, and a format must not name a member of `Object.prototype`.
    if (schema['format'] === 'url') schema['format'] = 'uri';
    else if (!Object.hasOwn(format, String(schema['format']))) delete schema['format'];
    if (isObject(schema['patternProperties'])) {
      const entries = Object.entries(schema['patternProperties']).map(
        ([key, inner]) => [withUnicodeFlag(key), inner] as const,
      );
      this.keyPatterns.push(...entries.map(([key]) => compilePattern(key, 'u')));
      schema['patternProperties'] = Object.fromEntries(entries);
    }
    const [required, waived] = [source['required'], source['x-waived']];
    if (Array.isArray(required) && Array.isArray(waived)) {
      this.hasWaivers = true;
      const asked = required.filter((key) => !waived.includes(key));
      Object.defineProperty(schema, 'required', { get: () => (this.waives ? asked : required) });
    }
    if (schema['uniqueItems'] === true) {
      this.usesUniqueness = true;
      Object.defineProperty(schema, 'uniqueItems', { get: () => this.checksUniqueness });
    }
  }
}

/** The value as JSON would carry it. Reading a long list costs steps. */
function instanceOf(value: unknown, schema: PreparedSchema, step: () => void): unknown {
  schema.checksUniqueness = false;
  const sorted = (_: string, item: unknown) =>
    isObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
  const json = JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? Number(item) : item));
  return JSON.parse(json ?? 'null', (key, item: unknown) => {
    // The library runs these itself, so each key is tried under the guard first.
    for (const regex of schema.keyPatterns) runPattern(regex, key, () => regex.test(key));
    if (!Array.isArray(item)) return item;
    if (schema.usesUniqueness && !schema.checksUniqueness) {
      schema.checksUniqueness = new Set(item.map((each) => JSON.stringify(each, sorted))).size < item.length;
    }
    return item.length < LONG_LIST
      ? item
      : new Proxy(item, { get: (list, index) => (step(), Reflect.get(list, index)) });
  });
}

/**
 * Makes the check of a config's `jsonSchema`. Nothing is fetched. A value that cannot be checked, since the schema is
 * broken or takes too long, gets an issue that says so: it is never accepted.
 */
export function jsonSchemaIssues(schema: unknown): (value: unknown) => JsonSchemaIssue[] {
  // Up to draft 7, the keywords beside a `$ref` do not count.
  const draft = isObject(schema) && /draft-0\d/.test(String(schema['$schema'])) ? '7' : '2020-12';
  let prepared: PreparedSchema | undefined;
  let lookup: ReturnType<typeof dereference> | undefined;

  const check = (value: unknown): OutputUnit[] => {
    prepared ??= new PreparedSchema(schema);
    lookup ??= dereference(prepared.root, undefined, new URL('https://schema.invalid/'));
    let steps = 0;
    const step = (cost = 1) => {
      if ((steps += cost) > MAX_STEPS) throw new RangeError(`It takes over ${MAX_STEPS} steps.`);
    };
    const counted = new Proxy(lookup, { get: (schemas, uri: string) => (step(10), schemas[uri]) });
    Object.assign(format, prepared.formats);
    try {
      const instance = instanceOf(value, prepared, step);
      // With its waivers, a stored value might fit two branches of a `oneOf`.
      prepared.waives = false;
      if (prepared.hasWaivers && validate(instance, prepared.root, draft, counted, true).valid) return [];
      prepared.waives = true;
      return validate(instance, prepared.root, draft, counted, false).errors;
    } finally {
      for (const name of Object.keys(prepared.formats)) delete format[name];
    }
  };

  return (value) => {
    try {
      return issuesOf(check(value), value);
    } catch (error) {
      const cause = String(error instanceof Error ? error.message : error).split(/\n| {2}/)[0];
      return [{ path: [], message: `The value cannot be checked against the schema. ${cause}` }];
    }
  };
}
