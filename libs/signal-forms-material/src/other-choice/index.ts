import { combineFeatures, withFieldTypes, withOtherChoice, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialInput } from '../input/index';

const loadComponent = () => import('./other-choice').then((m) => m.SfOtherChoice);

/** Draws the option "Other" of a choice, and its text box, with Angular Material. It brings `withOtherChoice()`. */
export function withMaterialOtherChoice(): SignalFormsFeature {
  return combineFeatures(
    withOtherChoice(),
    withMaterialInput(),
    withFieldTypes({ name: 'other-choice', loadComponent }),
  );
}
