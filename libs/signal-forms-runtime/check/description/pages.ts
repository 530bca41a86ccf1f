import type { FormOptions } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { disableWhileSubmitting, type ObjectIn } from './field-parts';
import { boolean, either, needed, number, object, optional } from './parts';

export const PAGES = {
  options: {
    nextButton: optional(
      object<ObjectIn<'nextButton'>>({
        disableWhenPageInvalid: optional(boolean, 'Disabled while the page is invalid.'),
        disableWhileSubmitting,
      }),
      'When Next buttons are disabled.',
    ),
    initialPage: optional(
      either<FormOptions['initialPage']>({
        number,
        object: object<ObjectIn<'initialPage'>>({
          index: needed(number, 'Counted from 0.'),
          validate: optional(boolean, 'Stops at an earlier page that has errors.'),
        }),
      }),
      'The page that the form opens at.',
    ),
  },
  types: { page: 'layoutField', next: 'buttonField', previous: 'buttonField' },
} satisfies Description;
