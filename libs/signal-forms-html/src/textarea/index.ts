import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./textarea-field').then((m) => m.TextareaField);

/** Draws `textarea`, with native elements. */
export function withHtmlTextarea(): SignalFormsFeature {
  return withFieldTypes(controlType({ name: 'textarea', loadComponent }));
}
