import type { FormOptions } from '../config/form-config';

/** ng-forge's choices, for configs that were written for it. */
export const ngForgeDefaults = {
  excludeValueIfDisabled: true,
  excludeValueIfReadonly: true,
  validateWhenReadonly: false,
  hiddenValues: 'kept',
  dateValues: 'date',
  submitArgument: 'fieldTree',
  strict: false,
  submitButton: { disableWhenInvalid: true, disableWhileSubmitting: true },
  nextButton: { disableWhenPageInvalid: true, disableWhileSubmitting: true },
} as const satisfies FormOptions;
