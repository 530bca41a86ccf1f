import { withLazyRichText } from 'signal-forms-runtime/kit';
import { combineFeatures, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./html-field');
const loadRichText = () => loadComponent().then((m) => m.RichText);

/** Draws `html` with Angular Material, and the `labelHtml` of any field. */
export function withMaterialHtml(): SignalFormsFeature {
  return combineFeatures(withFieldTypes({ name: 'html', loadComponent }), withLazyRichText(loadRichText));
}
