import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./spacer-field');

/** Draws `spacer` with Angular Material. */
export function withMaterialSpacer(): SignalFormsFeature {
  return withFieldTypes({ name: 'spacer', loadComponent });
}
