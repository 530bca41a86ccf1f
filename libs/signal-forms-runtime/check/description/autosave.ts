import type { FormOptions } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { boolean, duration, either, object, optional } from './parts';

const timing = object<{ debounceMs?: number }>({
  debounceMs: optional(duration, 'How long editing has to pause. 1000 by default.'),
});

export const AUTOSAVE = {
  types: { 'save-status': 'anyField' },
  options: {
    autosave: optional(
      either<FormOptions['autosave']>({ object: timing, boolean }),
      'Submits quietly while there are changes and the form is valid.',
    ),
    warnOnLeave: optional(boolean, 'The browser asks before the tab closes with changes.'),
  },
} satisfies Description;
