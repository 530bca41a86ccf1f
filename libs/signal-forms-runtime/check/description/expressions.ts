import type { Description } from './description';
import { optional, string } from './parts';

export const EXPRESSIONS = {
  field: {
    loadExpression: optional(
      string,
      'Gives the value when a load lacks it. It reads `loaded`, what came for the group, and `loadedKeys`.',
    ),
  },
  keysOf: { holdingField: ['loadExpression'] },
} satisfies Description;
