import { computed, DestroyRef, effect, untracked, type Injector, type ProviderToken, type Signal } from '@angular/core';
import { FormControl, NgControl, type ValidatorFn } from '@angular/forms';
import { ɵdeepEqual, type Form } from 'signal-forms-runtime/core';
import { parseErrorsToken, type ParseErrors } from './parse-errors';
import { errorsByKind } from './reactive-link';

/** Neither directive lets a control say that it is waiting, and what is not judged yet must not pass. */
const PENDING = [{ kind: 'pending' }];

/** Gives a form's errors to the `ngModel` or `[formField]` on its element. The value passes through `value` by itself. */
export function lendErrors(form: Signal<Form>, injector: Injector): void {
  const errors = computed(
    () => {
      const found = form().errors();
      return found.length || !form().pending() ? found : PENDING;
    },
    { equal: ɵdeepEqual },
  );
  const control = injector.get(NgControl, null, { self: true })?.control;
  if (!(control instanceof FormControl))
    return injector.get(parseErrorsToken() as ProviderToken<ParseErrors>, null, { self: true })?.setParseErrors(errors);

  // `ngModel` takes parse errors only before its control is set up, and this may have been loaded later.
  const validator: ValidatorFn = () => errorsByKind(untracked(errors));
  control.addValidators(validator);
  effect(() => (errors(), untracked(() => control.updateValueAndValidity({ emitEvent: false }))), { injector });
  injector.get(DestroyRef).onDestroy(() => control.removeValidators(validator));
}
