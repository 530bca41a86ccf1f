import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./checkbox-field');

/** Draws `checkbox` with Angular Material. */
export function withMaterialCheckbox(): SignalFormsFeature {
  return withFieldTypes(controlType('checkbox', load));
}
