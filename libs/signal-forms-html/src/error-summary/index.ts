import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./error-summary-field').then((m) => m.ErrorSummaryField);

/** Draws `error-summary`, with native elements. */
export function withHtmlErrorSummary(): SignalFormsFeature {
  return withFieldTypes({ name: 'error-summary', loadComponent });
}
