import type { Mask } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { either, object, oneOf, optional, string } from './parts';

const mask = either<Mask>({
  string,
  object: object<Exclude<Mask, string>>({
    pattern: optional(string, '`0` is a digit, `A` and `a` a letter, `*` either, `[…]` optional, and `\\` escapes.'),
    expression: optional(string, 'An expression that gives the pattern.'),
    store: optional(oneOf('raw', 'masked'), "Whether the value holds the pattern's fixed characters."),
  }),
});

export const MASKS = {
  field: {
    mask: optional(mask, 'The shape of the text as it is typed, such as `000-AAA`.'),
  },
  keysOf: { input: ['mask'], textarea: ['mask'] },
} satisfies Description;
