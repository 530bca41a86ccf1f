import { holdersOfRuns, WINDOW } from './similar-order.ts';

const RUN = 5;
/** A run that more texts have is near its like in any order. */
const MOST_HOLDERS = 40;
/** A text is tried beside this many of its closest kin. */
const KIN = 24;
const PASSES = 5;
/** Within this distance, a match costs the least. */
const NEAR = 64;

/** Roughly what gzip pays for a run that it has seen this far back, as a share of what a new one costs. */
const COSTS = Float64Array.from(
  { length: WINDOW },
  (_, distance) => 0.1 + (0.45 * Math.log2(Math.max(distance / NEAR, 1))) / Math.log2(WINDOW / NEAR),
);
const cost = (distance: number): number => (distance < WINDOW ? COSTS[Math.floor(distance)] : 1);

/** Runs that a text has in common with just these others. */
interface Shared {
  readonly others: readonly number[];
  readonly runs: number;
}

function sharedRuns(texts: readonly string[]): Shared[][] {
  const shared = texts.map((): Shared[] => []);
  const counts = new Map<string, [all: number[], runs: number]>();
  for (const all of holdersOfRuns(texts, RUN))
    if (all.length < MOST_HOLDERS) counts.set(all.join(), [all, (counts.get(all.join())?.[1] ?? 0) + 1]);
  for (const [all, runs] of counts.values())
    for (const one of all) shared[one].push({ others: all.filter((other) => other !== one), runs });
  return shared;
}

/** The texts that share most runs with one. A run counts the less, the more texts have it. */
function kinOf(shared: readonly Shared[]): number[] {
  const sums = new Map<number, number>();
  for (const { others, runs } of shared)
    for (const other of others) sums.set(other, (sums.get(other) ?? 0) + runs / others.length);
  return [...sums.keys()].sort((a, b) => sums.get(b)! - sums.get(a)!).slice(0, KIN);
}

/**
 * Improves an order by moving one text at a time. `similarOrder` weighs all that two texts share, while gzip needs only the
 * nearest earlier copy of each run. A text stays after those that it `needs`.
 */
export function settledOrder(
  texts: readonly string[],
  start: readonly number[],
  needs: readonly (readonly number[])[] = [],
): number[] {
  const shared = sharedRuns(texts);
  const kin = shared.map(kinOf);

  const dependents = texts.map((): number[] => []);
  needs.forEach((others, index) => others.forEach((other) => dependents[other].push(index)));

  const order = [...start];
  const middles = new Float64Array(texts.length);
  const half = (index: number): number => texts[index].length / 2;
  const layOut = (): void => {
    let end = 0;
    for (const index of order) middles[index] = (end += texts[index].length) - half(index);
  };
  /** What a text adds at a place: its own runs, less what it saves the next holder of each. */
  const costAt = (index: number, place: number): number => {
    let sum = 0;
    for (const { others, runs } of shared[index]) {
      let [back, on] = [WINDOW, WINDOW];
      for (const other of others) {
        const distance = middles[other] - place;
        if (distance < 0) back = Math.min(back, -distance);
        else on = Math.min(on, distance);
      }
      sum += runs * (cost(back + half(index)) + cost(on + half(index)) - cost(back + on));
    }
    return sum;
  };

  layOut();
  for (let pass = 0; pass < PASSES; pass++)
    for (const index of [...order]) {
      // A gain of less than half a run is not worth shifting the others for.
      let least = costAt(index, middles[index]) - 0.5;
      let best: readonly [neighbour: number, isAfter: number] | undefined;
      const placesOf = (others: readonly number[] = []): number[] => others.map((other) => order.indexOf(other));
      const [earliest, latest] = [Math.max(...placesOf(needs[index])) + 1, Math.min(...placesOf(dependents[index]))];
      for (const other of kin[index])
        for (const isAfter of [0, 1]) {
          const gap = order.indexOf(other) + isAfter;
          if (gap < earliest || gap > latest) continue;
          const there = costAt(index, middles[other] + (isAfter ? half(other) : -half(other)));
          if (there < least) [least, best] = [there, [other, isAfter]];
        }
      if (!best) continue;
      order.splice(order.indexOf(index), 1);
      order.splice(order.indexOf(best[0]) + best[1], 0, index);
      layOut();
    }
  return order;
}
