import { combineFeatures, withDates, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./time-field').then((m) => m.TimeField);

/** Draws `time` with Angular Material. It brings `withDates()`. */
export function withMaterialTime(): SignalFormsFeature {
  return combineFeatures(withDates(), withFieldTypes(controlType('time', load)));
}
