import { combineFeatures, withFieldTypes, withNumbers, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./slider-field');

/** Draws `slider` with Angular Material. It brings `withNumbers()`. */
export function withMaterialSlider(): SignalFormsFeature {
  return combineFeatures(withNumbers(), withFieldTypes(controlType('slider', load)));
}
