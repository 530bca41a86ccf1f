import type { OtherConfig } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { object, optional } from './parts';
import { text } from './text';

const other = object<OtherConfig>({
  label: optional(text, 'What the option is called. "Other" by default.'),
  placeholder: optional(text, 'Shown while its text box is empty.'),
});

export const OTHER_CHOICE = {
  field: { other: optional(other, 'One more option, whose typed text is the value.') },
  keysOf: { radio: ['other'], 'multi-checkbox': ['other'], select: ['other'], autocomplete: ['other'] },
} satisfies Description;
