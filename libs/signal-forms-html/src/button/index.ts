import { combineFeatures, withButtons, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./button-field').then((m) => m.ButtonField);

/** Draws `submit` and `button`, with native elements. It brings `withButtons()`. */
export function withHtmlButton(): SignalFormsFeature {
  return combineFeatures(
    withButtons(),
    withFieldTypes({ name: 'submit', loadComponent }, { name: 'button', loadComponent }),
  );
}
