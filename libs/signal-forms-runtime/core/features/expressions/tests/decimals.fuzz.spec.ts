import Big from 'big.js';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { run } from './run-expression';

const numRuns = Number(process.env['FUZZ_RUNS'] ?? 200) * 5;
const settings = { seed: 20260309, numRuns };
const timeout = 60_000 + numRuns * 10;

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.integer(), fc.integer({ min: -12, max: 12 })).map(([units, exponent]) => Number(`${units}e${exponent}`)),
  fc.integer({ min: -2000, max: 2000 }).map((units) => units / 200),
);

/** The language has no infinity, and no negative zero. */
const expected = (exact: Big) => (Number.isFinite(exact.toNumber()) ? exact.toNumber() + 0 : null);

it.each([
  ['+', 'plus'],
  ['-', 'minus'],
  ['*', 'times'],
  ['%', 'mod'],
] as const)(
  'computes a %s b as big.js does',
  (operator, method) =>
    fc.assert(
      fc.property(number, number, (a, b) => {
        fc.pre(operator !== '%' || b !== 0);
        expect(run(`a ${operator} b`, { a, b })).toBe(expected(Big(a)[method](b)));
      }),
      settings,
    ),
  timeout,
);

it(
  'rounds as big.js does',
  () =>
    fc.assert(
      fc.property(number, fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -400, max: 400 })), (a, b) => {
        expect(run('round(a, b)', { a, b })).toBe(expected(Big(a).round(b, Big.roundHalfUp)));
      }),
      settings,
    ),
  timeout,
);
