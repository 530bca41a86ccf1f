import { combineFeatures, withDates, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./datepicker-field').then((m) => m.DatepickerField);

/** Draws `datepicker` and `daterange`, with native elements. It brings `withDates()`. */
export function withHtmlDatepicker(): SignalFormsFeature {
  return combineFeatures(
    withDates(),
    withFieldTypes(
      controlType({ name: 'datepicker', loadComponent }),
      controlType({ name: 'daterange', loadComponent }),
    ),
  );
}
