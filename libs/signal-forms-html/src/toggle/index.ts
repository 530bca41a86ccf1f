import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { YesNoField } from '../checkbox/yes-no-field';

/** Draws `toggle`, with native elements. */
export function withHtmlToggle(): SignalFormsFeature {
  return withFieldTypes(controlType({ name: 'toggle', component: YesNoField }));
}
