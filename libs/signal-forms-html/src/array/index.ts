import { combineFeatures, withArrays, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlButton } from '../button/index';

const loadComponent = () => import('./array-field').then((m) => m.ArrayField);

/** Draws `array`, with its buttons, with native elements. It brings `withArrays()`. */
export function withHtmlArray(): SignalFormsFeature {
  return combineFeatures(withArrays(), withHtmlButton(), withFieldTypes({ name: 'array', loadComponent }));
}
