import {
  combineFeatures,
  withChoices,
  withDates,
  withFieldTypes,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./time-field');

/** Draws `time` with Angular Material. It brings `withDates()`, and `withChoices()` for its list. */
export function withMaterialTime(): SignalFormsFeature {
  return combineFeatures(withDates(), withChoices(), withFieldTypes(controlType('time', load)));
}
