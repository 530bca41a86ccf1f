import { combineFeatures, withFieldTypes, withSignature, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { displayFrame } from '../display/control-type';
import { withMaterialInput } from '../input/index';

const loadComponent = () => import('./signature-field').then((m) => m.SignatureField);
const display = () => import('./signature-field').then((m) => m.SfSignatureAnswer);

/** Draws `signature` with Angular Material. It brings `withSignature()`. */
export function withMaterialSignature(): SignalFormsFeature {
  return combineFeatures(
    withSignature(),
    withMaterialInput(),
    withFieldTypes(displayFrame, { name: 'signature', kind: 'signature', loadComponent, display }),
  );
}
