import { needsTextBox } from 'signal-forms-runtime/kit';
import { combineFeatures, withChoices, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { searched } from '../autocomplete/searched';
import { controlType } from '../display/control-type';

const load = () => import('./select-field');

/** Draws `select` with Angular Material. It brings `withChoices()`. */
export function withMaterialSelect(): SignalFormsFeature {
  return combineFeatures(
    withChoices(),
    withFieldTypes(controlType('select', load, (field) => (needsTextBox(field) ? searched(field) : undefined))),
  );
}
