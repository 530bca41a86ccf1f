import { combineFeatures, withFieldTypes, withProviders, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { RICH_TEXT } from '../parts/optional-parts';
import { RichText } from './rich-text';

const loadComponent = () => import('./html-field').then((m) => m.HtmlField);

/** Draws `html` with Angular Material, and the `labelHtml` of any field. */
export function withMaterialHtml(): SignalFormsFeature {
  return combineFeatures(
    withFieldTypes({ name: 'html', loadComponent }),
    withProviders({ provide: RICH_TEXT, useValue: RichText }),
  );
}
