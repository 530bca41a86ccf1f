import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./review-field').then((m) => m.ReviewField);

/** Draws `review`, with native elements. */
export function withHtmlReview(): SignalFormsFeature {
  return withFieldTypes({ name: 'review', loadComponent });
}
