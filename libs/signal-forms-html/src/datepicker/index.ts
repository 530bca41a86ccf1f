import { combineFeatures, withDays, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { DatepickerField } from './datepicker-field';

/** Draws `datepicker` and `daterange`, with native elements. It brings `withDays()`. */
export function withHtmlDatepicker(): SignalFormsFeature {
  return combineFeatures(
    withDays(),
    withFieldTypes(
      controlType({ name: 'datepicker', component: DatepickerField }),
      controlType({ name: 'daterange', component: DatepickerField }),
    ),
  );
}
