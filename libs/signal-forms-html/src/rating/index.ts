import { combineFeatures, withFieldTypes, withRating, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { displayFrame } from '../display/control-type';

const loadComponent = () => import('./rating-field').then((m) => m.RatingField);
const display = () => import('./rating-field').then((m) => m.SfRatingAnswer);

/** Draws `rating` with native elements. It brings `withRating()`. */
export function withHtmlRating(): SignalFormsFeature {
  return combineFeatures(
    withRating(),
    withFieldTypes(displayFrame, { name: 'rating', kind: 'rating', loadComponent, display }),
  );
}
