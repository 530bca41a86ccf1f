import { combineFeatures, withAutosave, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./save-status-field');

/** Draws `save-status` with Angular Material. It brings `withAutosave()`. */
export function withMaterialSaveStatus(): SignalFormsFeature {
  return combineFeatures(withAutosave(), withFieldTypes({ name: 'save-status', kind: 'save-status', loadComponent }));
}
