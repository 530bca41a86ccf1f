import { combineFeatures, withDatetime, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialDatepicker } from '../datepicker/index';
import { controlType } from '../display/control-type';
import { withMaterialTime } from '../time/index';

const loadComponent = () => import('./datetime-field');

/** Draws `datetime`, with its date and its time, with Angular Material. It brings `withDatetime()`. */
export function withMaterialDatetime(): SignalFormsFeature {
  return combineFeatures(
    withDatetime(),
    withMaterialDatepicker(),
    withMaterialTime(),
    withFieldTypes({ ...controlType('datetime', loadComponent), kind: 'datetime' }),
  );
}
