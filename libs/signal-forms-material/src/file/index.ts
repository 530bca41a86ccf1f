import { combineFeatures, withFieldTypes, withFiles, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const load = () => import('./file-field');

/** Draws `file` with Angular Material. It brings `withFiles()`. */
export function withMaterialFile(): SignalFormsFeature {
  return combineFeatures(withFiles(), withFieldTypes(controlType('file', load)));
}
