import type { Description } from './description';
import { boolean, optional } from './parts';

export const DATETIME = {
  field: { withOffset: optional(boolean, 'The value has seconds and an offset, as in `09:30:00+01:00`.') },
  types: { datetime: 'dayField' },
  keysOf: { time: ['withOffset'] },
} satisfies Description;
