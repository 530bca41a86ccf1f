/** How far gzip looks back. */
export const WINDOW = 32_768;

/** For each run of characters that several texts have, their indexes. */
export function holdersOfRuns(texts: readonly string[], length: number): number[][] {
  const holders = new Map<string, number[]>();
  texts.forEach((text, index) => {
    for (let start = 0; start + length <= text.length; start++) {
      const run = text.slice(start, start + length);
      const known = holders.get(run) ?? holders.set(run, []).get(run)!;
      if (known.at(-1) !== index) known.push(index);
    }
  });
  return [...holders.values()].filter((all) => all.length > 1);
}

/** For each two texts, how many runs they share. A run counts the less, the more texts have it. */
function similarities(texts: readonly string[], run: number): Float64Array[] {
  const shared = texts.map(() => new Float64Array(texts.length));
  for (const all of holdersOfRuns(texts, run))
    for (const a of all) for (const b of all) shared[a][b] += 1 / (all.length - 1);
  return shared;
}

/** Texts that stay together. */
interface Chain {
  readonly id: number;
  members: number[];
  length: number;
  /** What it shares with each other chain, by `id`. */
  readonly shared: Float64Array;
  closest?: Chain;
}

/** The power lets short texts find their kin before long chains take them in. */
const closeness = (a: Chain, b = a.closest): number => (b ? a.shared[b.id] / (a.length * b.length) ** 1.1 : -1);

/**
 * The indexes of the texts, in an order in which those that are alike are near each other. Each starts as a chain of its own, and
 * the two chains that share most for their length are joined until one is left. Texts are compared by their runs of `run` characters.
 */
export function similarOrder(texts: readonly string[], run: number): number[] {
  const shared = similarities(texts, run);
  const chains = new Set<Chain>(
    texts.map(({ length }, id) => ({ id, members: [id], length: length + 1, shared: shared[id].slice() })),
  );
  const offer = (chain: Chain, other: Chain): void => {
    if (other !== chain && closeness(chain, other) > closeness(chain)) chain.closest = other;
  };
  const findClosest = (chain: Chain): void => {
    chain.closest = undefined;
    for (const other of chains) offer(chain, other);
  };

  /** Each text within gzip's reach of a chain's start, and how far from there its middle is. */
  const reach = (members: readonly number[]): (readonly [index: number, distance: number])[] => {
    let end = 0;
    return members
      .map((index) => [index, (end += texts[index].length + 1) - texts[index].length / 2] as const)
      .filter(([, distance]) => distance < WINDOW);
  };
  /** Joins the two ends that have most in common. A match costs a bit more for each doubling of its distance. */
  const joined = (a: number[], b: number[]): number[] => {
    const ways = [a, a.toReversed()].flatMap((left) =>
      [b, b.toReversed()].map((right) => {
        const after = reach(right);
        let gain = 0;
        for (const [x, back] of reach(left.toReversed()))
          for (const [y, on] of after) gain += shared[x][y] * Math.max(0, Math.log2(WINDOW / (back + on)));
        return { gain, members: [...left, ...right] };
      }),
    );
    return ways.reduce((best, way) => (way.gain > best.gain ? way : best)).members;
  };

  chains.forEach(findClosest);
  while (chains.size > 1) {
    const kept = [...chains].reduce((best, chain) => (closeness(chain) > closeness(best) ? chain : best));
    const gone = kept.closest!;
    chains.delete(gone);
    kept.members = joined(kept.members, gone.members);
    kept.length += gone.length;
    for (const chain of chains) chain.shared[kept.id] = kept.shared[chain.id] += gone.shared[chain.id];
    // No other chain can be closer to the two together than it was to the closer of them.
    for (const chain of chains) if (chain.closest === kept || chain.closest === gone) findClosest(chain);
  }
  return [...chains].flatMap(({ members }) => members);
}
