import { combineFeatures, withFieldTypes, withNumbers, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./slider-field').then((m) => m.SliderField);

/** Draws `slider`, with native elements. It brings `withNumbers()`. */
export function withHtmlSlider(): SignalFormsFeature {
  return combineFeatures(withNumbers(), withFieldTypes(controlType({ name: 'slider', loadComponent })));
}
