import {
  combineFeatures,
  withChoices,
  withDates,
  withFieldTypes,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./time-field').then((m) => m.TimeField);

/** Draws `time`, with native elements. It brings `withDates()` and `withChoices()`. */
export function withHtmlTime(): SignalFormsFeature {
  return combineFeatures(withDates(), withChoices(), withFieldTypes(controlType({ name: 'time', loadComponent })));
}
