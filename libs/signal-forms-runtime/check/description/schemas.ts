import type { Description } from './description';
import { oneOf, optional } from './parts';
import { schemas } from './rules';

export const SCHEMAS = {
  field: {
    schema: optional(schemas, 'A Standard Schema for the value, or several.'),
    rowSchema: optional(schemas, 'A Standard Schema for each row, or several.'),
  },
  options: {
    schemaMessages: optional(
      oneOf('schema', 'catalogue'),
      "With `catalogue`, a schema's common issues are worded in the form's language.",
    ),
  },
  config: {
    schema: optional(schemas, 'A Standard Schema for the whole value, or several that each run on their own.'),
  },
  keysOf: { checkedField: ['schema'], array: ['rowSchema'] },
} satisfies Description;
