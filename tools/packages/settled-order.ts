import { holdersOfRuns, WINDOW } from './similar-order.ts';

const RUN = 6;
/** A run that more texts have is near its like in any order. */
const MOST_HOLDERS = 20;
/** A text is tried beside this many of its closest kin. */
const KIN = 8;
const PASSES = 3;
/** Within this distance, a match costs the least. */
const NEAR = 64;

/** Roughly what gzip pays for a run that it has seen this far back, as a share of what a new one costs. */
const cost = (distance: number): number =>
  distance >= WINDOW ? 1 : 0.3 + (0.5 * Math.log2(Math.max(distance / NEAR, 1))) / Math.log2(WINDOW / NEAR);

/** The texts that share most runs with one. A run counts the less, the more texts have it. */
function kinOf(sharers: readonly (readonly number[])[]): number[] {
  const shared = new Map<number, number>();
  for (const others of sharers)
    for (const other of others) shared.set(other, (shared.get(other) ?? 0) + 1 / others.length);
  return [...shared.keys()].sort((a, b) => shared.get(b)! - shared.get(a)!).slice(0, KIN);
}

/**
 * Improves an order by moving one text at a time. `similarOrder` weighs all that two texts share, while gzip needs only the
 * nearest earlier copy of each run.
 */
export function settledOrder(texts: readonly string[], start: readonly number[]): number[] {
  /** For each text and each of its runs, the other texts that have it. */
  const sharers = texts.map((): number[][] => []);
  for (const all of holdersOfRuns(texts, RUN))
    if (all.length < MOST_HOLDERS) for (const one of all) sharers[one].push(all.filter((other) => other !== one));
  const kin = sharers.map(kinOf);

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
    for (const others of sharers[index]) {
      let [back, on] = [WINDOW, WINDOW];
      for (const other of others) {
        const distance = middles[other] - place;
        if (distance < 0) back = Math.min(back, -distance);
        else on = Math.min(on, distance);
      }
      sum += cost(back + half(index)) + cost(on + half(index)) - cost(back + on);
    }
    return sum;
  };

  layOut();
  for (let pass = 0; pass < PASSES; pass++)
    for (const index of [...order]) {
      // A gain of less than half a run is not worth shifting the others for.
      let least = costAt(index, middles[index]) - 0.5;
      let best: readonly [neighbour: number, isAfter: number] | undefined;
      for (const other of kin[index])
        for (const isAfter of [0, 1]) {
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
