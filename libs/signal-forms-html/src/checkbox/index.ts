import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { YesNoField } from './yes-no-field';

/** Draws `checkbox`, with native elements. */
export function withHtmlCheckbox(): SignalFormsFeature {
  return withFieldTypes(controlType({ name: 'checkbox', component: YesNoField }));
}
