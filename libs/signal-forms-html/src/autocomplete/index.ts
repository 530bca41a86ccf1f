import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { loadAutocomplete, searched } from './searched';

/** Draws `autocomplete`, with native elements. It brings `withChoices()`. */
export function withHtmlAutocomplete(): SignalFormsFeature {
  return combineFeatures(
    withChoices(),
    withFieldTypes(controlType({ name: 'autocomplete', loadComponent: loadAutocomplete, variant: searched })),
  );
}
