import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { loadAutocomplete, searched } from './searched';

/** Draws `autocomplete` with Angular Material. It brings `withChoices()`. */
export function withMaterialAutocomplete(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType('autocomplete', loadAutocomplete, searched)));
}
