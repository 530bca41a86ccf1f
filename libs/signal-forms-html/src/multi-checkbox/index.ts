import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('../radio/choices-field').then((m) => m.ChoicesField);

/** Draws `multi-checkbox`, with native elements. It brings `withChoices()`. */
export function withHtmlMultiCheckbox(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType({ name: 'multi-checkbox', loadComponent })));
}
