// One sample of what an item of each job costs at two sizes, printed as JSON. It needs --expose-gc.
// Names of jobs as arguments limit it to those.
import { ok } from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { JOBS, type Job } from './growth-jobs';
import { heapUsed } from './heap-used';

/** Microseconds an item. Each size handles the same number of items, so that both meet the garbage collector alike. */
async function timePerItem(job: Job, size: number, items: number): Promise<number> {
  let total = 0;
  for (const run of Array.from({ length: items / size }, () => job(size))) {
    let start = performance.now();
    await run({ start: () => (start = performance.now()), atPeak: () => undefined });
    total += performance.now() - start;
  }
  return (total * 1000) / items;
}

async function heapPerItem(job: Job, size: number): Promise<number> {
  // V8's background compiler holds on to what the last run built. Freed later, that would be taken off this run's heap.
  for (let turn = 0; turn < 2; turn++) {
    await setTimeout(300);
    heapUsed();
  }
  const run = job(size);
  const before = heapUsed();
  let peak = before;
  await run({ start: () => undefined, atPeak: () => (peak = Math.max(peak, heapUsed())) });
  ok(peak > before, 'The heap did not grow, so it held something else at the start.');
  return (peak - before) / size / 1024;
}

const sample: Record<string, number> = {};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS)) {
  const [job, small] = JOBS[name];
  const large = 10 * small;
  await timePerItem(job, small, large);
  sample[`${name}TimeSmall`] = await timePerItem(job, small, 2 * large);
  sample[`${name}TimeLarge`] = await timePerItem(job, large, 2 * large);
  sample[`${name}HeapSmall`] = await heapPerItem(job, small);
  sample[`${name}HeapLarge`] = await heapPerItem(job, large);
}
console.log(JSON.stringify(sample));
