import type { Description } from './description';
import { either, list, optional, string } from './parts';

export const FILES = {
  field: {
    accept: optional(
      either<string | string[]>({ string, list: list(string) }),
      'The media types or extensions allowed.',
    ),
  },
  types: { file: 'valueField' },
  keysOf: { file: ['accept', 'multiple'] },
} satisfies Description;
