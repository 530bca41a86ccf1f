import type { Description } from './description';
import { oneOf, optional } from './parts';

export const RECORDS = {
  options: {
    loadedValues: optional(
      oneOf('completed', 'kept'),
      'With `kept`, what nobody changed is submitted exactly as the record had it. `completed` by default.',
    ),
  },
} satisfies Description;
