import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { loadChips } from '../autocomplete/searched';
import { controlType } from '../display/control-type';

/** Draws `chips`, with native elements. It brings `withChoices()`. */
export function withHtmlChips(): SignalFormsFeature {
  return combineFeatures(withChoices(), withFieldTypes(controlType({ name: 'chips', loadComponent: loadChips })));
}
