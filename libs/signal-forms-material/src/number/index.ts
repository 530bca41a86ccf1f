import { combineFeatures, withFieldTypes, withNumbers, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { textBoxType } from '../input/text-box-type';

/** Draws `number` with Angular Material. It brings `withNumbers()`. */
export function withMaterialNumber(): SignalFormsFeature {
  return combineFeatures(withNumbers(), withFieldTypes(textBoxType('number')));
}
