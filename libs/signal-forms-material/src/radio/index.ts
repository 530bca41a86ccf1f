import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./radio-field');

/** Draws `radio` with Angular Material. It brings `withChoices()`. */
export function withMaterialRadio(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType('radio', load)));
}
