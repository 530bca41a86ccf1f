import { combineFeatures, withButtons, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { ButtonField } from './button-field';

/** Draws `submit` and `button`, with native elements. It brings `withButtons()`. */
export function withHtmlButton(): SignalFormsFeature {
  return combineFeatures(
    withButtons(),
    withFieldTypes({ name: 'submit', component: ButtonField }, { name: 'button', component: ButtonField }),
  );
}
