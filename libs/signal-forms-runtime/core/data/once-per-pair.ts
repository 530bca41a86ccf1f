import { entryOf } from './entry-of';

/**
 * Remembers what a pure function gives for two objects that never change, as long as both live. Rows that were handed
 * one list can so share what is made of it.
 */
export function oncePerPair<A extends object, B extends object, T>(make: (a: A, b: B) => T): (a: A, b: B) => T {
  const byFirst = new WeakMap<A, WeakMap<B, T>>();
  return (a, b) => {
    const known = entryOf(byFirst, a, () => new WeakMap());
    return entryOf(known, b, () => make(a, b));
  };
}
