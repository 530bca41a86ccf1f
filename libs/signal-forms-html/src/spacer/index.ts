import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./spacer-field').then((m) => m.SpacerField);

/** Draws `spacer`, with native elements. */
export function withHtmlSpacer(): SignalFormsFeature {
  return withFieldTypes({ name: 'spacer', loadComponent });
}
