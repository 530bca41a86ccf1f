import { withRichText } from 'signal-forms-runtime/kit';
import { combineFeatures, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./html-field').then((m) => m.HtmlField);

/** Draws `html`, and the `labelHtml` of any field, with native elements. */
export function withHtmlRichText(): SignalFormsFeature {
  return combineFeatures(withRichText(), withFieldTypes({ name: 'html', loadComponent }));
}
