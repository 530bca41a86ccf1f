import { combineFeatures, withButtons, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./button-field');

/** Draws `submit` and `button` with Angular Material. It brings `withButtons()`. */
export function withMaterialButton(): SignalFormsFeature {
  return combineFeatures(
    withButtons(),
    withFieldTypes({ name: 'submit', loadComponent }, { name: 'button', loadComponent }),
  );
}
