import { combineFeatures, withFieldTypes, withMatrix, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlRadio } from '../radio/index';

const loadComponent = () => import('./matrix-field').then((m) => m.MatrixField);

/** Draws `matrix`, with its radios, with native elements. It brings `withMatrix()`. */
export function withHtmlMatrix(): SignalFormsFeature {
  return combineFeatures(
    withMatrix(),
    withHtmlRadio(),
    withFieldTypes({ name: 'matrix', kind: 'matrix', loadComponent }),
  );
}
