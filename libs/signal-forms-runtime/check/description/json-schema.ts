import * as v from 'valibot';
import type { Description } from './description';
import { anything, boolean, either, mustBe, oneOf, optional, string } from './parts';

export const JSON_SCHEMA = {
  config: {
    jsonSchema: optional(anything, 'A JSON Schema that the submitted value must meet too.'),
  },
  field: {
    rest: optional(
      either<true | string>({ boolean: v.literal(true, mustBe('true or a pattern')), string }),
      'With `asRecord` and the key `...rest`: the rows are the keys of the group that have no field, all or those that match this pattern.',
    ),
    tuple: optional(boolean, 'Each starting row is a place. Empty places at the end are left out.'),
    rowType: optional(
      oneOf('string', 'number', 'boolean', 'array', 'object'),
      "For one of an array's templates, the items that it is for.",
    ),
    anyJson: optional(boolean, 'The value is any JSON. What is typed is a text, unless it is written as JSON.'),
    deferToSchema: optional(
      boolean,
      "While a stored value is unchanged, its rules count only if the form's schema finds fault too.",
    ),
  },
  keysOf: {
    array: ['rest', 'tuple'],
    input: ['anyJson'],
    textarea: ['anyJson'],
    holdingField: ['rowType'],
    anyField: ['deferToSchema'],
  },
} satisfies Description;
