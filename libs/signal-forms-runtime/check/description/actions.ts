import type { Description } from './description';
import { map, optional } from './parts';
import { action } from './rules';

export const ACTIONS = {
  field: {
    on: optional(
      map(action),
      'Actions by event: `change`, `focus`, `blur`, `click`, `open`, `close` or any DOM event.',
    ),
    action: optional(action, 'What a press runs: a name in `customFnConfig.actions`, or several.'),
  },
  keysOf: { anyField: ['on'], buttonField: ['action'] },
} satisfies Description;
