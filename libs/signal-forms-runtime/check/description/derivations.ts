import type { Description } from './description';
import { either, isFunction, optional, string } from './parts';

export const DERIVATIONS = {
  field: {
    derivation: optional(either({ string }, isFunction), 'An expression that gives the value.'),
  },
  keysOf: { holdingField: ['derivation'] },
} satisfies Description;
