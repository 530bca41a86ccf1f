import { combineFeatures, withFieldTypes, withSignature, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { displayFrame } from '../display/control-type';
import { withHtmlInput } from '../input/index';

const loadComponent = () => import('./signature-field').then((m) => m.SignatureField);
const display = () => import('./signature-field').then((m) => m.SfSignatureAnswer);

/** Draws `signature` with native elements. It brings `withSignature()`. */
export function withHtmlSignature(): SignalFormsFeature {
  return combineFeatures(
    withSignature(),
    withHtmlInput(),
    withFieldTypes(displayFrame, { name: 'signature', kind: 'signature', loadComponent, display }),
  );
}
