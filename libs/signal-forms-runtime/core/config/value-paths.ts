import type { ArrayField, Field, GroupField } from '../api/field';

/** A value with any of its keys left out. */
export type DeepPartial<T> = T extends Date | File
  ? T
  : T extends readonly (infer Item)[]
    ? readonly DeepPartial<Item>[]
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> | null }
      : T;

/** The dotted paths of a value. */
export type PathOf<V> = V extends unknown ? string : never;

/** The field at a path. */
export type FieldAt<V, P> = [V, P] extends [unknown, string] ? Field & GroupField<unknown> & ArrayField<unknown, unknown> : never;
