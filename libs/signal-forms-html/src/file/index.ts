import { combineFeatures, withFieldTypes, withFiles, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('./file-field').then((m) => m.FileField);

/** Draws `file`, with native elements. It brings `withFiles()`. */
export function withHtmlFile(): SignalFormsFeature {
  return combineFeatures(withFiles(), withFieldTypes(controlType({ name: 'file', loadComponent })));
}
