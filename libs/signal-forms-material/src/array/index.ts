import { combineFeatures, withArrays, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialButton } from '../button/index';

const loadComponent = () => import('./array-field');

/** Draws `array`, with its buttons, with Angular Material. It brings `withArrays()`. */
export function withMaterialArray(): SignalFormsFeature {
  return combineFeatures(withArrays(), withMaterialButton(), withFieldTypes({ name: 'array', loadComponent }));
}
