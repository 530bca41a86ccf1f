import { ɵdidYouMean, type Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';

/** A Valibot schema that accepts only values of type `T`. */
export type Part<T> = v.GenericSchema<unknown, T>;

/** A part for each key of `T`. A key that only the type has, or only the description, does not compile. */
export type Keys<T> = { readonly [K in keyof Required<T>]: Part<T[K]> };

/** Marks an issue as one about a key, and not about its value. */
export const UNKNOWN_KEY = 'unknown-key';

/** The parts that have a name of their own in the JSON Schema. */
export const namedParts: Record<string, v.GenericSchema> = {};

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isFunction = (value: unknown): boolean => typeof value === 'function';

export const string = v.string(mustBe('a string'));
export const number = v.number(mustBe('a number'));
export const boolean = v.boolean(mustBe('true or false'));
/** In place of an object of settings. */
export const off = v.literal(false, mustBe('false or an object'));
export const anything = v.unknown();
export const count = v.pipe(number, v.integer(mustBe('a whole number')), v.minValue(0, mustBe('0 or more')));
export const duration = v.pipe(number, v.minValue(0, mustBe('0 or more')));

export function named<T>(name: string, part: Part<T>): Part<T> {
  return (namedParts[name] = part);
}

/** A key that must be there. The `lazy` keeps a named part a reference in the JSON Schema. */
export function needed<T>(part: Part<T>, description: string): Part<T> {
  return v.pipe(
    v.lazy(() => part),
    v.description(description),
  );
}

export function optional<T>(part: Part<T>, description: string): Part<T | undefined> {
  return v.optional(needed(part, description));
}

export function list<T>(item: Part<T>): Part<T[]> {
  return v.array(item, mustBe('a list'));
}

export function map<T>(value: Part<T>): Part<Record<string, T>> {
  return either({ object: v.record(v.string(), value) });
}

export function oneOf<const T extends string>(...words: T[]): Part<T> {
  return v.picklist(words, ({ input }) => notAmong(input, words));
}

/** A value that JSON cannot hold, such as a function. The JSON Schema leaves it out. */
export function code<T = never>(what = 'a function', fits: (value: unknown) => boolean = isFunction): Part<T> {
  return v.custom<T>(fits, (issue) => `${mustBe(what)(issue)} Only a config written in TypeScript can hold one.`);
}

/** An object with these keys. `otherKey` words the complaint about a key, or gives nothing for one that is fine. */
export function object<T>(keys: Keys<T>, otherKey = unknownKeyOf(keys)): Part<T> {
  const known = v.object(keys as v.ObjectEntries, isMissing);
  return choose(v.strictObject(keys as v.ObjectEntries), (input) => {
    if (!isObject(input)) return v.never(mustBe('an object'));
    // Valibot's own strict object stops at the first unknown key.
    const otherKeys = v.rawCheck<Values>(({ addIssue }) => {
      for (const [key, value] of Object.entries(input)) {
        const message = value !== undefined && otherKey(key, input);
        if (!message) continue;
        addIssue({ message, expected: UNKNOWN_KEY, path: [{ type: 'object', origin: 'key', input, key, value }] });
      }
    });
    return v.pipe(known, otherKeys);
  });
}

/** An object with these keys, and any others. */
export function openObject<T>(keys: v.ObjectEntries): Part<T> {
  return either({ object: v.looseObject(keys, isMissing) }) as Part<unknown> as Part<T>;
}

/** Objects that are told apart by their `type`. */
export function byType<T>(variants: readonly (readonly [types: readonly string[], part: Part<T>])[]): Part<T> {
  const types = variants.flatMap(([names]) => names);
  const untyped = openObject<T>({ type: oneOf(...types) });
  return choose(
    v.union(variants.map(([, part]) => part)),
    (input) => variants.find(([names]) => isObject(input) && names.includes(input['type'] as string))?.[1] ?? untyped,
  );
}

const SORTS = {
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  list: 'a list',
  object: 'an object',
  null: 'null',
};

/**
 * A value that has several notations. The sort of value picks one, so that a mistake is reported inside that
 * notation, and not as "matches none". `code` lets through what only TypeScript can write.
 */
export function either<T>(
  notations: Partial<Record<keyof typeof SORTS, Part<T>>>,
  code?: (value: unknown) => boolean,
): Part<T> {
  const parts = Object.values(notations);
  const words = Object.keys(notations).map((sort) => SORTS[sort as keyof typeof SORTS]);
  const none = v.never(mustBe(new Intl.ListFormat('en', { type: 'disjunction' }).format(words)));
  return choose(parts.length > 1 ? v.union(parts) : parts[0], (input) => {
    if (code?.(input)) return anything;
    const sort = input === null ? 'null' : Array.isArray(input) ? 'list' : typeof input;
    return notations[sort as keyof typeof SORTS] ?? none;
  });
}

/** Valibot's converter asks a lazy schema with no input, and so gets `outline`, which covers all choices. */
export function choose<T>(outline: v.GenericSchema, pick: (input: unknown) => v.GenericSchema): Part<T> {
  return v.lazy((input) => (input === undefined ? outline : pick(input))) as Part<T>;
}

function unknownKeyOf(keys: object): (key: string, input: Values) => string | undefined {
  return (key) => (Object.hasOwn(keys, key) ? undefined : unknownKey(key, Object.keys(keys)));
}

export function unknownKey(key: string, known: readonly string[]): string {
  return `unknown key ${quote(key)}.${ɵdidYouMean(key, known)}`;
}

function isMissing({ expected }: { readonly expected: string }): string {
  return `${expected} is missing.`;
}

function notAmong(input: unknown, words: readonly string[]): string {
  const hint = typeof input === 'string' ? ɵdidYouMean(input, words) : '';
  return mustBe(`${words.length > 1 ? 'one of ' : ''}${words.map(quote).join(', ')}`)({ input }) + hint;
}

export function mustBe(what: string): (issue: { readonly input: unknown }) => string {
  return ({ input }) => `must be ${what}, not ${quote(input)}.`;
}

/** A value in a few words, for a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}
