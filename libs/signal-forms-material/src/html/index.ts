import { withRichText } from 'signal-forms-runtime/kit';
import { combineFeatures, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { RichText } from './rich-text';

const loadComponent = () => import('./html-field');

/** Draws `html` with Angular Material, and the `labelHtml` of any field. */
export function withMaterialHtml(): SignalFormsFeature {
  return combineFeatures(withFieldTypes({ name: 'html', loadComponent }), withRichText(RichText));
}
