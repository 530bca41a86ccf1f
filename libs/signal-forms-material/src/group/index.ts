import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./group-field');

/** Draws `group` with Angular Material. */
export function withMaterialGroup(): SignalFormsFeature {
  return withFieldTypes({ name: 'group', loadComponent });
}
