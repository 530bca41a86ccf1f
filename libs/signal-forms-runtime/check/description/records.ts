import type { Description } from './description';
import { oneOf, optional, string } from './parts';

export const RECORDS = {
  options: {
    recordKey: optional(string, 'The key that tells another record from a newer version. `id` by default.'),
    loadedValues: optional(
      oneOf('completed', 'kept'),
      'With `kept`, what nobody changed is submitted exactly as the record had it. `completed` by default.',
    ),
  },
} satisfies Description;
