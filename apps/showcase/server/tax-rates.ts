/** In percent, by country. */
export const TAX_RATES: ReadonlyMap<unknown, number> = new Map([
  ['DE', 19],
  ['FR', 20],
  ['CH', 8.1],
  ['US', 0],
]);
