import type { Description } from './description';
import { either, number, optional, string } from './parts';

export const SIGNATURE = {
  field: {
    maxSize: optional(
      either<string | number>({ string, number }),
      'The largest PNG allowed, such as `50 kB`. 200 kB by default.',
    ),
  },
  types: { signature: 'valueField' },
  keysOf: { signature: ['maxSize', 'upload'] },
} satisfies Description;
