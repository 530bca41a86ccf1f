import type { Provider } from '@angular/core';
import { ngForgeDefaults, type Action, type FormOptions, type SignalFormsFeature } from 'signal-forms-runtime/core';
import { withDefaults, withFunctions } from '../providers/features';
import { provideSignalForms } from '../providers/provide-signal-forms';

/** ng-forge's name for `provideSignalForms`. It starts from `ngForgeDefaults`. */
export function provideDynamicForm(...features: SignalFormsFeature[]): Provider[] {
  return provideSignalForms(withDefaults(ngForgeDefaults), ...features);
}

/** ng-forge's name for these options of `withDefaults`. */
export function withValueExclusionDefaults(
  options: Pick<FormOptions, 'excludeValueIfHidden' | 'excludeValueIfDisabled' | 'excludeValueIfReadonly'> = {},
): SignalFormsFeature {
  return withDefaults(options);
}

/** ng-forge's name for this option of `withDefaults`. */
export function withValidationExecutionDefaults(
  options: Pick<FormOptions, 'validateWhenHidden'> = {},
): SignalFormsFeature {
  return withDefaults(options);
}

/** ng-forge's name for `withFunctions({ actions })`. */
export function withAddonActions(actions: Readonly<Record<string, Action>>): SignalFormsFeature {
  return withFunctions({ actions });
}
