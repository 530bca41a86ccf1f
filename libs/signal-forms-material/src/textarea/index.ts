import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./textarea-field');

/** Draws `textarea` with Angular Material. */
export function withMaterialTextarea(): SignalFormsFeature {
  return withFieldTypes(controlType('textarea', load));
}
