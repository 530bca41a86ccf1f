import { sameItems } from '../../data/values';

/** Whether two lists have the items that they share in different orders. */
export function isReordered<T>(a: readonly T[], b: readonly T[]): boolean {
  const [inA, inB] = [new Set(a), new Set(b)];
  return !sameItems(
    a.filter((item) => inB.has(item)),
    b.filter((item) => inA.has(item)),
  );
}

/** A list with the items that only another has, each before the one that it precedes there, or else at the end. */
export function woven<T>(list: readonly T[], other: readonly T[]): T[] {
  const ahead = new Map<T, T[]>(list.map((item) => [item, []]));
  let waiting: T[] = [];
  for (const item of other) {
    if (!ahead.has(item)) waiting.push(item);
    else if (waiting.length) waiting = (ahead.set(item, waiting), []);
  }
  return [...list.flatMap((item) => [...(ahead.get(item) as T[]), item]), ...waiting];
}

/** The rows of both sides, in this user's order if they have moved any, and else in the stored one. */
export const mergedOrder = <T>(base: readonly T[], mine: readonly T[], theirs: readonly T[]): T[] =>
  isReordered(base, mine) ? woven(mine, theirs) : woven(theirs, mine);
