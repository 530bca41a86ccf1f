import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./multi-checkbox-field');

/** Draws `multi-checkbox` with Angular Material. It brings `withChoices()`. */
export function withMaterialMultiCheckbox(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType('multi-checkbox', load)));
}
