import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./text-field');

/** Draws `text` with Angular Material. */
export function withMaterialText(): SignalFormsFeature {
  return withFieldTypes({ name: 'text', loadComponent });
}
