import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./section-field');

/** Draws `section` with Angular Material. */
export function withMaterialSection(): SignalFormsFeature {
  return withFieldTypes({ name: 'section', loadComponent });
}
