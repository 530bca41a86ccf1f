import { isList } from '../../../data/values';
import { fail } from './expression-error';

export const MAX_LENGTH = 10_000;
export const MAX_DEPTH = 100;
export const MAX_SIZE = 1_000_000;
const MAX_STEPS = 1_000_000;
const MAX_NESTING = 64;

let stepsLeft = Infinity;

/** Runs one evaluation on its own steps. Reading a derived field may start another inside it. */
export function metered<A, T>(run: (argument: A) => T, argument: A): T {
  const outer = stepsLeft;
  stepsLeft = MAX_STEPS;
  try {
    return run(argument);
  } finally {
    stepsLeft = outer;
  }
}

/** The same, with the steps that it took. */
export const counted = <T>(run: () => T): [result: T, steps: number] =>
  metered(() => [run(), MAX_STEPS - stepsLeft], undefined);

/** Counts work against the running evaluation, before it is done. */
export function spend(steps: number): void {
  if ((stepsLeft -= steps) < 0) fail('the expression passes the limit of 1,000,000 steps');
}

/** Counts one native pass over a text or a list, which is far quicker than a step an item. */
export function spendOn(value: unknown): void {
  if (typeof value === 'string') spend(value.length >> 7);
  else if (isList(value)) spend(value.length >> 3);
}

export function tooDeep(index: number): never {
  fail('the expression passes the limit of 100 levels', index);
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE) fail('the result passes the limit of 1,000,000 characters or items');
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) fail('the value passes the limit of 64 levels');
}

/**
 * Checks a value that leaves the expression as its receiver will see it. A list that holds one part twice, forty times
 * over, is made in forty steps and never copied in a lifetime.
 *
 * @param intoViews Whether to read getters, and so to depend on them.
 */
export function checkWhole(whole: unknown, intoViews: boolean): void {
  let items = 0;
  let characters = 0;
  const visit = (value: unknown, depth: number): void => {
    if (typeof value === 'string') checkSize((characters += value.length));
    if (!value || typeof value !== 'object') return;
    const list = isList(value);
    if (!list && Object.getPrototypeOf(value) !== Object.prototype) return;
    checkNesting(depth);
    const parts: readonly unknown[] = list
      ? value
      : intoViews
        ? Object.values(value)
        : Object.values(Object.getOwnPropertyDescriptors(value)).map((it) => it.value);
    checkSize((items += parts.length));
    for (const part of parts) visit(part, depth + 1);
  };
  visit(whole, 1);
  if (!intoViews) spend(items >> 3);
}
