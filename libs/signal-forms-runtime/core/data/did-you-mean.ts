/** Longer names are compared by their ends, where the paths of one form differ. */
const COMPARED = 64;

/** ` Did you mean "x"?` with the candidate nearest to a misspelt name, or `''` if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.slice(-COMPARED).toLowerCase();
  let best: string | undefined;
  let bound = Math.min(3, wanted.length / 3) + 0.25;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bound) continue;
    const found = distance(wanted, candidate.slice(-COMPARED).toLowerCase(), bound);
    if (found < bound) [best, bound] = [candidate, found];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** The edit distance, in which two swapped letters cost half. It gives up at `bound`, after a few steps for most pairs. */
function distance(a: string, b: string, bound: number, i = 0, j = 0): number {
  if (Math.abs(a.length - i - (b.length - j)) >= bound) return bound;
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (i === a.length || j === b.length) return a.length - i + (b.length - j);
  const after = (cost: number, skipA: number, skipB: number) =>
    cost + distance(a, b, bound - cost, i + skipA, j + skipB);
  const swapped = a[i] === b[j + 1] && a[i + 1] === b[j];
  return Math.min(after(1, 1, 1), after(1, 1, 0), after(1, 0, 1), swapped ? after(0.5, 2, 2) : bound);
}
