import { combineFeatures, withFieldTypes, withOtherChoice, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlInput } from '../input/index';

const loadComponent = () => import('./other-choice').then((m) => m.SfOtherChoice);

/** Draws the option "Other" of a choice, and its text box, with native elements. It brings `withOtherChoice()`. */
export function withHtmlOtherChoice(): SignalFormsFeature {
  return combineFeatures(withOtherChoice(), withHtmlInput(), withFieldTypes({ name: 'other-choice', loadComponent }));
}
