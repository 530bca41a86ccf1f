import { optionList } from './choices';
import type { Description } from './description';
import { innerField } from './field-parts';
import { list, map, optional, string } from './parts';

export const DEFINITIONS = {
  field: { use: optional(string, 'The name in `definitions` of its fields.') },
  config: {
    definitions: optional(map(list(innerField)), 'Lists of fields that groups, layouts and templates name with `use`.'),
    optionLists: optional(map(optionList), 'Lists that `options: { use }` names.'),
  },
  keysOf: { layoutField: ['use'], group: ['use'] },
} satisfies Description;
