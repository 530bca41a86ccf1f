import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { withRecords, withValidatorFunctions, type SignalFormsFeature } from 'signal-forms-runtime/core';
import { combineFeatures, featureOf } from '../providers/features';
import { SfForeignControl } from './foreign-control';
import { lendErrors } from './lent-errors';
import { connectControl } from './reactive-control';

/** Lets `<sf-form>` be a control of a Reactive form, and a `ControlValueAccessor` or a `FormValueControl` be a field type. */
export function withReactiveForms(): SignalFormsFeature {
  const bridge = { foreignControl: SfForeignControl, connectControl, lendErrors };
  const functions = { controlClasses: { FormControl, FormGroup, FormArray } };
  return combineFeatures(
    featureOf({ reactiveForms: async () => bridge, functions }),
    withValidatorFunctions(),
    withRecords(),
  );
}
