import type { ArrayField, Field, GroupField } from './field';

/** A value that has no fields inside it. */
export type Leaf = string | number | boolean | null | undefined | Date | File;

/** A value with any of its keys left out. */
export type DeepPartial<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? readonly DeepPartial<Item>[]
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> | (string extends K ? never : null) }
      : T;

/** The paths that go on with a key in quotes. */
type QuotedIn<Start extends string, V, Row extends string> = V extends Leaf
  ? never
  : V extends readonly (infer Item)[]
    ? `${Start}.${Row}["${keyof Item & `${string}.${string}`}"]${string}`
    : `${Start}["${keyof V & `${string}.${string}`}"]${string}`;

/** The dotted paths below a value, with `Row` for a row. Below a value of unknown shape, any path will do. */
export type PathsIn<V, Row extends string, Depth extends unknown[] = []> = unknown extends V
  ? string
  : V extends Leaf
    ? never
    : // A type that holds itself has no end of paths.
      Depth['length'] extends 10
      ? string
      : V extends readonly (infer Item)[]
        ? Row | `${Row}.${PathsIn<Item, Row, [...Depth, 0]>}`
        : string extends keyof V
          ? string
          : {
              [K in keyof V & string]: K extends `${string}.${string}`
                ? `["${K}"]${string}`
                : K | `${K}.${PathsIn<V[K], Row, [...Depth, 0]>}` | QuotedIn<K, V[K], Row>;
            }[keyof V & string];

/** The dotted paths of a value, such as `items.0.qty`. The form's own is `''`. */
export type PathOf<V> = '' | PathsIn<V, `${number}`>;

/** No text fits this. */
export type NoSuchField<Path> = string & { readonly noSuchField: Path };

/**
 * `P`, a path of `V`. For a text that is none, the compiler's error names that text in place of the form's whole type.
 * `Written` is inferred through a template, which leaves it `never` for a path that is itself a type parameter.
 */
export type CheckedPath<V, P, Written extends string> = [Written] extends [never]
  ? P | `${Written}`
  : '' | ([Written] extends [PathOf<V>] ? P : NoSuchField<Exclude<Written, PathOf<V>>>);

type ValueUnder<V, Key> = V extends readonly (infer Item)[] ? Item : Key extends keyof V ? Required<V>[Key] : unknown;

type ValueAt<V, P> = string extends P
  ? unknown
  : P extends ''
    ? V
    : string extends keyof V
      ? unknown
      : P extends `${infer Start}["${infer Key}"]${infer Rest}`
        ? ValueAt<ValueUnder<NonNullable<ValueAt<V, Start>>, Key>, Rest extends `.${infer Next}` ? Next : Rest>
        : P extends `${infer Key}.${infer Rest}`
          ? ValueAt<NonNullable<ValueUnder<V, Key>>, Rest>
          : ValueUnder<V, P>;

/** A field whose role the types cannot tell, and which so offers the methods of every role. */
type AnyField<T = unknown> = Field<T> & GroupField<T> & ArrayField<unknown, T>;

type FieldOf<T> = unknown extends T
  ? AnyField
  : [NonNullable<T>] extends [Leaf]
    ? Field<T>
    : [NonNullable<T>] extends [readonly (infer Row)[]]
      ? ArrayField<Row, T>
      : string extends keyof T
        ? AnyField<T>
        : null extends T
          ? Field<T>
          : GroupField<T>;

/** The field at a path: with the methods of an array where the value is a list, and of a group where it is an object. */
export type FieldAt<V, P> = FieldOf<ValueAt<V, P>>;
