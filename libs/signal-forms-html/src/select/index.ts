import { needsTextBox } from 'signal-forms-runtime/kit';
import {
  combineFeatures,
  withChoices,
  withFieldTypes,
  type FieldType,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';
import { searched } from '../autocomplete/searched';
import { controlType } from '../display/control-type';
import { SelectField } from './select-field';

/**
 * A native select of several choices needs modifier keys, and loses all of them to one plain click. None tells when its
 * list opens.
 */
const variant: FieldType['variant'] = (field) => {
  const { on } = field.config();
  return field.multiple() || on?.['open'] || on?.['close'] || needsTextBox(field) ? searched(field) : undefined;
};

/** Draws `select`, with native elements. It brings `withChoices()`. */
export function withHtmlSelect(): SignalFormsFeature {
  return combineFeatures(
    withChoices(),
    withFieldTypes(controlType({ name: 'select', component: SelectField, variant })),
  );
}
