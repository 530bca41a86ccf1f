import { combineFeatures, withFieldTypes, withNumbers, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { textBoxType } from '../input/text-box-type';

/** Draws `number`, with native elements. It brings `withNumbers()`. */
export function withHtmlNumber(): SignalFormsFeature {
  return combineFeatures(withNumbers(), withFieldTypes(textBoxType('number')));
}
