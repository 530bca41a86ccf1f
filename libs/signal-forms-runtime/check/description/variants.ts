import type { Description } from './description';
import { innerField } from './field-parts';
import { list, map, optional, string } from './parts';

export const VARIANTS = {
  field: {
    by: optional(string, 'The path of the field whose value picks one of `cases`.'),
    cases: optional(map(list(innerField)), 'Fields by the value of `by`. Cases may share keys.'),
  },
  types: { variant: 'checkedField' },
  keysOf: { variant: ['by', 'cases'] },
} satisfies Description;
