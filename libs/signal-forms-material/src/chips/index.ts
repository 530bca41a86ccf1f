import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { loadChips } from '../autocomplete/searched';
import { controlType } from '../display/control-type';

/** Draws `chips` with Angular Material. It brings `withChoices()`. */
export function withMaterialChips(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType('chips', loadChips)));
}
