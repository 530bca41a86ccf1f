import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadComponent = () => import('./section-field').then((m) => m.SectionField);

/** Draws `section`, with native elements. */
export function withHtmlSection(): SignalFormsFeature {
  return withFieldTypes({ name: 'section', loadComponent });
}
