import { aligned, tenTo, toDecimal } from '../../../data/decimal';
import { spend } from './limits';

/** The number nearest to `units` times ten to the `exponent`. */
const nearest = (units: bigint, exponent: number) => Number(`${units}e${exponent}`);

const whole = (a: number, b: number) => Number.isSafeInteger(a) && Number.isSafeInteger(b);

function exactly(operation: '+' | '*' | '%', a: number, b: number): number {
  const both = [a, b].map(toDecimal);
  const [[x, y], exponent] = aligned(both);
  // The work grows with the distance between the numbers' digits.
  spend(Math.abs(both[0].magnitude - both[1].magnitude) >> (operation === '%' ? 0 : 4));
  return operation === '*' ? nearest(x * y, exponent * 2) : nearest(operation === '+' ? x + y : x % y, exponent);
}

export const add = (a: number, b: number): number => (whole(a, b) ? a + b : exactly('+', a, b));

export const multiply = (a: number, b: number): number => (whole(a, b) ? a * b : exactly('*', a, b));

export const remainder = (a: number, b: number): number => (whole(a, b) || !b ? a % b : exactly('%', a, b));

/** Divides the numbers as they are written, so that `1.45 / 10` is `0.145` and rounds up to the cent. */
export function divide(a: number, b: number): number {
  if (whole(a, b)) return a / b;
  const [x, y] = aligned([a, b].map(toDecimal))[0].map(Number);
  return whole(x, y) ? x / y : a / b;
}

/** Halves go away from zero. Negative digits round to tens, hundreds and so on. */
export function round(value: number, digits: number): number {
  const { units, exponent } = toDecimal(value);
  const place = -Math.max(-400, Math.min(400, Math.trunc(digits)));
  if (place <= exponent) return value;
  const step = tenTo(place - exponent);
  return nearest((units + (value < 0 ? -step : step) / 2n) / step, place);
}
