import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./review-field').then((m) => m.ReviewField);

/** Draws `review` with Angular Material. */
export function withMaterialReview(): SignalFormsFeature {
  return withFieldTypes({ name: 'review', loadComponent });
}
