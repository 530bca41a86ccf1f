import { combineFeatures, withDatetime, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlDatepicker } from '../datepicker/index';
import { controlType } from '../display/control-type';
import { withHtmlTime } from '../time/index';

const loadComponent = () => import('./datetime-field').then((m) => m.DatetimeField);

/** Draws `datetime`, with its date and its time, with native elements. It brings `withDatetime()`. */
export function withHtmlDatetime(): SignalFormsFeature {
  return combineFeatures(
    withDatetime(),
    withHtmlDatepicker(),
    withHtmlTime(),
    withFieldTypes(controlType({ name: 'datetime', kind: 'datetime', loadComponent })),
  );
}
