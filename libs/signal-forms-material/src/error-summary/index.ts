import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./error-summary-field');

/** Draws `error-summary` with Angular Material. */
export function withMaterialErrorSummary(): SignalFormsFeature {
  return withFieldTypes({ name: 'error-summary', loadComponent });
}
