import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./yes-no-field').then((m) => m.YesNoField);

/** Draws `checkbox`, with native elements. */
export function withHtmlCheckbox(): SignalFormsFeature {
  return withFieldTypes(controlType({ name: 'checkbox', loadComponent }));
}
