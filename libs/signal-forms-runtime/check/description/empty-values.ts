import type { Description } from './description';
import { oneOf, optional } from './parts';

export const EMPTY_VALUES = {
  field: {
    whenEmpty: optional(oneOf('keep', 'omit', 'null', 'clear'), 'How it is submitted while there is nothing in it.'),
  },
  options: {
    emptyValues: optional(
      oneOf('keep', 'omit', 'null'),
      'What becomes of blank values before schemas and a submit see them.',
    ),
  },
  keysOf: { holdingField: ['whenEmpty'] },
} satisfies Description;
