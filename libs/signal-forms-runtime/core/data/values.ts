/** An empty list that is never written to, so that "nothing" is always the same value. */
export const NONE = [] as readonly never[];

/** Adds to a list that starts out as {@link NONE}, so that the many that stay empty cost nothing. */
export function appended<T>(list: readonly T[], item: T): readonly T[] {
  if (list === NONE) return [item];
  (list as T[]).push(item);
  return list;
}

export const isBlank = (value: unknown): value is null | undefined | '' => value == null || value === '';

/** Whether a value is no answer at all. `0` and `false` are answers. */
export function isEmpty(value: unknown): boolean {
  return isBlank(value) || (isList(value) && !value.length);
}

/** Whether a value is an object of keys, rather than a list, a date or a file. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.prototype.toString.call(value) === '[object Object]';
}

/** `Array.isArray` that also narrows read-only lists. */
export const isList = Array.isArray as (value: unknown) => value is readonly unknown[];

export function toList<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return value === null || value === undefined ? NONE : isList(value) ? (value as readonly T[]) : [value as T];
}

/** Whether a key could reach a prototype. */
export function isUnsafeKey(key: string): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype';
}

/** The key of a field that holds entries of the very object in which it stands. */
export const REST = '...rest';

/** Reads a key that the object has itself, never one that it inherits. Under {@link REST}, an object has itself. */
export function own<T>(source: Readonly<Record<string, T>> | null | undefined, key: string): T | undefined;
export function own(source: unknown, key: string): unknown;
export function own(source: unknown, key: string): unknown {
  if (typeof source !== 'object' || !source) return undefined;
  if (Object.hasOwn(source, key)) return (source as Record<string, unknown>)[key];
  return key === REST && isRecord(source) ? source : undefined;
}

/** The keys of `rows[0].name` or of `meta["log.level"]`. A segment that is the key of one of `fields` stays whole, as all do with `true`. */
export function splitPath(path: string, fields: readonly { readonly key: string }[] | true = NONE): string[] {
  return (path.match(/\["(\\.|[^"\\])*"]|((?!\[")[^.])+/gs) ?? NONE).flatMap((segment) =>
    segment.startsWith('["')
      ? segment.slice(2, -2).replace(/\\(.)/gs, '$1')
      : segment.includes('[') && fields !== true && !fields.some(({ key }) => key === segment)
        ? segment.split(/\[(\d+)]/).filter(Boolean)
        : segment,
  );
}

export function joinPath(parent: string, key: string): string {
  if (/\.|\["/.test(key)) return `${parent}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return parent && key ? `${parent}.${key}` : parent || key;
}

export function valueAt(source: unknown, keys: readonly string[]): unknown {
  return keys.reduce<unknown>(own, source);
}

export function mapValues<T, R>(
  source: Readonly<Record<string, T>>,
  map: (value: T, key: string) => R,
): Record<string, R> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, map(value, key)]));
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, index) => deepEqual(item, b[index]));
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && deepEqual(a[key], b[key]))
  );
}

/** JSON in which a BigInt is its digits, as it is in a request. */
export function toJson(value: unknown, replace = (item: unknown): unknown => item): string {
  return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : replace(item)));
}

/** A string that is the same for values with the same content, whatever the order of their keys. */
export function contentKey(value: unknown): string {
  return toJson(value ?? null, (item) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

/** Maps all that is neither a list nor an object of keys. `keys` is the way to it, and holds only during the call. */
export function mapLeaves(value: unknown, map: (leaf: unknown, keys: readonly string[]) => unknown): unknown {
  const keys: string[] = [];
  const visit = (part: unknown): unknown => {
    if (isList(part)) return part.map(inner);
    return isRecord(part) && Object.getPrototypeOf(part) === Object.prototype
      ? mapValues(part, inner)
      : map(part, keys);
  };
  const inner = (part: unknown, key: string | number): unknown => {
    keys.push(String(key));
    const mapped = visit(part);
    keys.pop();
    return mapped;
  };
  return visit(value);
}
