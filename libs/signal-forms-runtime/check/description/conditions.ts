import type { Description } from './description';
import { list, optional } from './parts';
import { logic } from './rules';

export const CONDITIONS = {
  field: {
    logic: optional(list(logic), 'States, derivations and actions.'),
  },
  keysOf: { anyField: ['logic'] },
} satisfies Description;
