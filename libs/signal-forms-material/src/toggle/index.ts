import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./toggle-field');

/** Draws `toggle` with Angular Material. */
export function withMaterialToggle(): SignalFormsFeature {
  return withFieldTypes(controlType('toggle', load));
}
