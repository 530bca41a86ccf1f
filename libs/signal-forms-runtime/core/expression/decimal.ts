import Big from 'big.js';
import { spend } from './limits';

let OwnBig: Big.BigConstructor | undefined;

// A constructor of our own, because a host may change the settings of the shared one.
function decimal(value: number): Big {
  return new (OwnBig ??= Big())(value);
}

const whole = (a: number, b: number) => Number.isSafeInteger(a) && Number.isSafeInteger(b);

function exactly(operation: 'plus' | 'times' | 'mod', a: number, b: number): number {
  const [x, y] = [decimal(a), decimal(b)];
  // The work grows with the distance between the numbers' digits.
  spend(Math.abs(x.e - y.e) >> (operation === 'mod' ? 0 : 4));
  return x[operation](y).toNumber();
}

export const add = (a: number, b: number): number => (whole(a, b) ? a + b : exactly('plus', a, b));

export const multiply = (a: number, b: number): number => (whole(a, b) ? a * b : exactly('times', a, b));

export const remainder = (a: number, b: number): number => (whole(a, b) || !b ? a % b : exactly('mod', a, b));

/** Divides the numbers as they are written, so that `1.45 / 10` is `0.145` and rounds up to the cent. */
export function divide(a: number, b: number): number {
  if (whole(a, b)) return a / b;
  const both = [decimal(a), decimal(b)];
  const shift = Math.max(...both.map(({ c, e }) => c.length - 1 - e));
  const [x, y] = both.map((value) => value.times(`1e${shift}`).toNumber());
  return whole(x, y) ? x / y : a / b;
}

/** Halves go away from zero. Negative digits round to tens, hundreds and so on. */
export function round(value: number, digits: number): number {
  return decimal(value)
    .round(Math.max(-400, Math.min(400, Math.trunc(digits))), 1)
    .toNumber();
}
