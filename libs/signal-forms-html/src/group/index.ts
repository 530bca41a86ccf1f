import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./group-field').then((m) => m.GroupField);

/** Draws `group`, with native elements. */
export function withHtmlGroup(): SignalFormsFeature {
  return withFieldTypes({ name: 'group', loadComponent });
}
