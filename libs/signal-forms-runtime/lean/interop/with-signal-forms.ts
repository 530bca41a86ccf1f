import { withValidatorFunctions, ɵwithSchemaCallbacks, type SignalFormsFeature } from 'signal-forms-runtime/core';
import { combineFeatures, featureOf } from '../providers/features';
import { bridgeSchema, wholeFieldTree } from './bridged-schema';

/** Runs the schema callbacks of Angular's Signal Forms, and can give an action the form as a `FieldTree`. */
export function withSignalForms(): SignalFormsFeature {
  const bridge = { schema: bridgeSchema, fieldTree: wholeFieldTree };
  return combineFeatures(
    featureOf({ signalForms: { load: async () => bridge } }),
    ɵwithSchemaCallbacks(),
    withValidatorFunctions(),
  );
}
