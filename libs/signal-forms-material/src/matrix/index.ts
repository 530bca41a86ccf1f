import { combineFeatures, withFieldTypes, withMatrix, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialRadio } from '../radio/index';

const loadComponent = () => import('./matrix-field');

/** Draws `matrix`, with its radios, with Angular Material. It brings `withMatrix()`. */
export function withMaterialMatrix(): SignalFormsFeature {
  return combineFeatures(
    withMatrix(),
    withMaterialRadio(),
    withFieldTypes({ name: 'matrix', kind: 'matrix', loadComponent }),
  );
}
