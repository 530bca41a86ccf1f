import { spend } from './limits';

/** A finite number as it is written: `units` times ten to the `exponent`. Its first digit is at ten to the `magnitude`. */
function decimal(value: number): { units: bigint; exponent: number; magnitude: number } {
  const [mantissa, power] = value.toExponential().split('e');
  const [first, rest = ''] = mantissa.split('.');
  return { units: BigInt(first + rest), exponent: +power - rest.length, magnitude: +power };
}

/** The number nearest to `units` times ten to the `exponent`. */
const nearest = (units: bigint, exponent: number) => Number(`${units}e${exponent}`);

const tenTo = (power: number) => 10n ** BigInt(power);

const whole = (a: number, b: number) => Number.isSafeInteger(a) && Number.isSafeInteger(b);

/** Two numbers as multiples of one power of ten, and how many places lie between their first digits. */
function align(a: number, b: number): { x: bigint; y: bigint; exponent: number; distance: number } {
  const both = [decimal(a), decimal(b)];
  const exponent = Math.min(both[0].exponent, both[1].exponent);
  const [x, y] = both.map((each) => each.units * tenTo(each.exponent - exponent));
  return { x, y, exponent, distance: Math.abs(both[0].magnitude - both[1].magnitude) };
}

function exactly(operation: '+' | '*' | '%', a: number, b: number): number {
  const { x, y, exponent, distance } = align(a, b);
  // The work grows with the distance between the numbers' digits.
  spend(distance >> (operation === '%' ? 0 : 4));
  return operation === '*' ? nearest(x * y, exponent * 2) : nearest(operation === '+' ? x + y : x % y, exponent);
}

export const add = (a: number, b: number): number => (whole(a, b) ? a + b : exactly('+', a, b));

export const multiply = (a: number, b: number): number => (whole(a, b) ? a * b : exactly('*', a, b));

export const remainder = (a: number, b: number): number => (whole(a, b) || !b ? a % b : exactly('%', a, b));

/** Divides the numbers as they are written, so that `1.45 / 10` is `0.145` and rounds up to the cent. */
export function divide(a: number, b: number): number {
  if (whole(a, b)) return a / b;
  const aligned = align(a, b);
  const [x, y] = [Number(aligned.x), Number(aligned.y)];
  return whole(x, y) ? x / y : a / b;
}

/** Halves go away from zero. Negative digits round to tens, hundreds and so on. */
export function round(value: number, digits: number): number {
  const { units, exponent } = decimal(value);
  const place = -Math.max(-400, Math.min(400, Math.trunc(digits)));
  if (place <= exponent) return value;
  const step = tenTo(place - exponent);
  return nearest((units + (value < 0 ? -step : step) / 2n) / step, place);
}
