import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./text-field').then((m) => m.TextField);

/** Draws `text`, with native elements. */
export function withHtmlText(): SignalFormsFeature {
  return withFieldTypes({ name: 'text', loadComponent });
}
