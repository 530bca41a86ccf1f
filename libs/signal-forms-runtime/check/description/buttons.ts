import type { Description } from './description';
import { disableWhileSubmitting, type ObjectIn } from './field-parts';
import { anything, boolean, code, list, object, optional } from './parts';

export const BUTTONS = {
  field: {
    validate: optional(boolean, 'The action runs only if the form passes the check that a submit makes.'),
    event: optional(code('a class'), 'An event class to dispatch on a press.'),
    eventArgs: optional(list(anything), "The arguments of the event's constructor."),
  },
  options: {
    submitButton: optional(
      object<ObjectIn<'submitButton'>>({
        disableWhenInvalid: optional(boolean, 'Disabled while the form is invalid.'),
        disableWhileSubmitting,
      }),
      'When submit buttons are disabled.',
    ),
    emitFormValueOnEvents: optional(boolean, "ng-forge's event classes carry the form's value."),
  },
  families: { buttonField: 'anyField' },
  types: { submit: 'buttonField', button: 'buttonField' },
  keysOf: { buttonField: ['validate', 'event', 'eventArgs'] },
} satisfies Description;
