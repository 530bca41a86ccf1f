import { MAX_SOURCE_VALUES } from '../common/limits';
import { Refusal } from '../common/report';
import { isObject, type JsonObject } from '../common/source-json';
import { expectation, type Schema, type SchemaObject } from './keywords';

/** What a document knows of its schemas. A bundle's copies are added to `places` and `targets`. */
export interface Links {
  readonly places: Map<SchemaObject, string>;
  readonly targets: Map<SchemaObject, Schema>;
  /** For a dynamic reference, the name of the anchor that it looks for. */
  readonly dynamic: ReadonlyMap<SchemaObject, string>;
  /** The dynamic anchors of the resource in which a schema stands. */
  anchorsAround(schema: SchemaObject): ReadonlyMap<string, SchemaObject> | undefined;
}

/** The outermost dynamic anchor of each name, on the way to a schema. */
type Scope = ReadonlyMap<string, SchemaObject>;

const IDENTITY = /^(\$?id|\$(schema|defs|anchor|vocabulary|(dynamic|recursive)Anchor)|definitions)$/;

/**
 * Copies a schema and all that it refers to into one document whose references are plain pointers, which every validator
 * reads alike. A schema that is reached under different dynamic anchors is copied for each.
 */
export function bundle(root: SchemaObject, links: Links): SchemaObject {
  const sought = new Set(links.dynamic.values());
  const $defs: Record<string, SchemaObject> = {};
  const known = new Map<string, { readonly $ref: string; readonly copy: SchemaObject }>();
  const due: [from: SchemaObject, into: SchemaObject, scope: Scope][] = [];
  let copies = 0;

  const enter = (schema: SchemaObject, outer: Scope): Scope => {
    const added = [...(links.anchorsAround(schema) ?? [])].filter(([name]) => sought.has(name) && !outer.has(name));
    return added.length ? new Map([...outer, ...added]) : outer;
  };

  const refer = (target: SchemaObject, outer: Scope) => {
    const scope = enter(target, outer);
    const place = links.places.get(target) ?? '';
    const id = JSON.stringify([place, ...[...sought].map((name) => links.places.get(scope.get(name) ?? {}))]);
    let entry = known.get(id);
    if (entry) return entry;
    const stem = /([A-Za-z][\w-]*)(\.\w+")?\W*$/.exec(place.slice(-60))?.[1] ?? 'root';
    const name = Object.hasOwn($defs, stem) ? `${stem}.${known.size}` : stem;
    entry = { $ref: known.size ? `#/$defs/${name}` : '#', copy: {} };
    if (known.size) $defs[name] = entry.copy;
    known.set(id, entry);
    due.push([target, entry.copy, scope]);
    return entry;
  };

  const copyOf = (value: unknown, scope: Scope): unknown => {
    if (Array.isArray(value)) return value.map((each) => copyOf(each, scope));
    return isObject(value) ? fill(value, {}, enter(value, scope)) : value;
  };

  const fill = (schema: SchemaObject, copy: SchemaObject, scope: Scope): SchemaObject => {
    if (++copies > MAX_SOURCE_VALUES / 10)
      throw new Refusal('limit', '', 'The dynamic references give too many schemas.');
    links.places.set(copy, links.places.get(schema) ?? '');
    for (const [keyword, value] of Object.entries(schema)) {
      const expected = expectation(keyword);
      if (!expected || keyword === '$ref' || IDENTITY.test(keyword)) continue;
      if (expected.holds !== 'entries') copy[keyword] = expected.holds ? copyOf(value, scope) : value;
      else
        copy[keyword] = Object.fromEntries(
          Object.entries(value as JsonObject).map(([key, each]) => [key, copyOf(each, scope)]),
        );
    }
    if (!('$ref' in schema)) return copy;
    const anchor = links.dynamic.get(schema);
    const target = (anchor === undefined ? undefined : scope.get(anchor)) ?? links.targets.get(schema);
    // It still leads nowhere, so no value passes it.
    if (target === undefined) return Object.assign(copy, { $ref: '#/unresolved' });
    if (!isObject(target)) return Object.assign(copy, { allOf: [...(copy.allOf ?? []), target] });
    const found = refer(target, scope);
    links.targets.set(copy, found.copy);
    return Object.assign(copy, { $ref: found.$ref });
  };

  const { copy } = refer(root, new Map());
  for (const [from, into, scope] of due) fill(from, into, scope);
  return Object.assign(copy, known.size > 1 && { $defs });
}
