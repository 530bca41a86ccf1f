import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./review-field');

/** Draws `review` with Angular Material. */
export function withMaterialReview(): SignalFormsFeature {
  return withFieldTypes({ name: 'review', loadComponent });
}
