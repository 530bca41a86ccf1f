/** A finite number as it is written: `units` times ten to the `exponent`. Its first digit is at ten to the `magnitude`. */
export interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
  readonly magnitude: number;
}

export function toDecimal(value: number): Decimal {
  const [mantissa, power] = value.toExponential().split('e');
  const [first, rest = ''] = mantissa.split('.');
  return { units: BigInt(first + rest), exponent: +power - rest.length, magnitude: +power };
}

export const tenTo = (power: number): bigint => 10n ** BigInt(power);

/** The numbers as multiples of one power of ten, so that 0.3 is three times 0.1. */
export function aligned(decimals: readonly Decimal[]): [multiples: bigint[], exponent: number] {
  const exponent = Math.min(...decimals.map((each) => each.exponent));
  return [decimals.map((each) => each.units * tenTo(each.exponent - exponent)), exponent];
}
