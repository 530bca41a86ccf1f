import { combineFeatures, withDates, withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./datepicker-field');

/** Draws `datepicker` and `daterange` with Angular Material. It brings `withDates()`. */
export function withMaterialDatepicker(): SignalFormsFeature {
  return combineFeatures(withDates(), withFieldTypes(controlType('datepicker', load), controlType('daterange', load)));
}
