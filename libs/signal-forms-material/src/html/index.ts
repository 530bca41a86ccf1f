import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./html-field').then((m) => m.HtmlField);

/** Draws `html` with Angular Material. */
export function withMaterialHtml(): SignalFormsFeature {
  return withFieldTypes({ name: 'html', loadComponent });
}
