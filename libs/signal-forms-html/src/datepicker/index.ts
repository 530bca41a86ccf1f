import { combineFeatures, withDates, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { DatepickerField } from './datepicker-field';

/** Draws `datepicker` and `daterange`, with native elements. It brings `withDates()`. */
export function withHtmlDatepicker(): SignalFormsFeature {
  return combineFeatures(
    withDates(),
    withFieldTypes(
      controlType({ name: 'datepicker', component: DatepickerField }),
      controlType({ name: 'daterange', component: DatepickerField }),
    ),
  );
}
