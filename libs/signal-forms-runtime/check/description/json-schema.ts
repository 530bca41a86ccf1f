import type { Description } from './description';
import { anything, optional } from './parts';

export const JSON_SCHEMA = {
  config: {
    jsonSchema: optional(anything, 'A JSON Schema that the submitted value must meet too.'),
  },
} satisfies Description;
