import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./choices-field').then((m) => m.ChoicesField);

/** Draws `radio`, with native elements. It brings `withChoices()`. */
export function withHtmlRadio(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType({ name: 'radio', loadComponent })));
}
