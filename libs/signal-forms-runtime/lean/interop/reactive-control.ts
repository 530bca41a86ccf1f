import {
  afterEveryRender,
  DestroyRef,
  effect,
  EnvironmentInjector,
  signal,
  untracked,
  type Injector,
  type Signal,
} from '@angular/core';
import { FormResetEvent, NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { from, of } from 'rxjs';
import type { FieldError, Form } from 'signal-forms-runtime/core';
import type { Exchange } from '../providers/features';

/** Keeps the control that `<sf-form>` is bound to in step with its form. */
export function connectControl(form: Signal<Form>, injector: Injector, exchange: Exchange): void {
  const directive = injector.get(NgControl, null, { self: true });
  if (!directive)
    throw new Error('<sf-form> has formControlName or [formControl], but ReactiveFormsModule is not imported.');
  // Outside of any view, the control changes before the template that shows it is checked.
  const options = { injector: injector.get(EnvironmentInjector) };
  const current = signal(directive.control);
  // `formControlName` gets another control, with no change of input, when the group replaces it.
  afterEveryRender(() => current.set(directive.control), { injector });
  const watcher = effect((onCleanup) => {
    const [control, live] = [current(), form()];
    if (control) onCleanup(untracked(() => link(control, live, exchange, options.injector)));
  }, options);
  injector.get(DestroyRef).onDestroy(() => watcher.destroy());
}

function link(control: AbstractControl, form: Form, exchange: Exchange, injector: Injector): () => void {
  let sent: unknown = control.value;
  // The control holds the active value alone, so a reset that seems to change nothing may have a hidden field to empty.
  const reset = () => form.load((sent = control.value) ?? {});
  // It runs inside `setValue`, so the control's status is right as soon as that returns.
  const validator = () =>
    untracked(() => {
      if (control.value !== sent && control.pristine && form.dirty()) reset();
      exchange.receive(control.value);
      return errorsByKind(form.errors());
    });
  const asyncValidator = () =>
    untracked(form.pending) ? from(form.settled().then(() => errorsByKind(form.errors()))) : of(null);
  control.addValidators(validator);
  control.addAsyncValidators(asyncValidator);
  exchange.receive(control.value);

  let { touched, dirty } = control;
  let pushing = false;
  if (touched) form.markAllTouched();
  const subscription = control.events.subscribe((event) => {
    const cleared = (touched && !control.touched) || (dirty && !control.dirty);
    const marked = !touched && control.touched;
    touched = control.touched;
    dirty = control.dirty;
    if (pushing) return;
    if (marked) form.markAllTouched();
    else if (event instanceof FormResetEvent || (cleared && !dirty && control.value !== sent)) reset();
    else if (cleared && !dirty && touched) form.markSaved();
    // Only a load makes fields untouched again.
    else if (cleared && !dirty) form.load(form.value());
  });

  const watcher = effect(
    () => {
      const state = { value: form.activeValue(), dirty: form.dirty(), touched: form.touched() };
      form.errors();
      form.pending();
      untracked(() => {
        pushing = true;
        if (state.dirty && !control.dirty) control.markAsDirty();
        if (state.touched && !control.touched) control.markAsTouched();
        exchange.send((sent = state.value));
        if (state.value === control.value) control.updateValueAndValidity();
        else control.setValue(state.value);
        pushing = false;
      });
    },
    { injector },
  );

  return () => {
    watcher.destroy();
    subscription.unsubscribe();
    control.removeValidators(validator);
    control.removeAsyncValidators(asyncValidator);
    control.updateValueAndValidity({ emitEvent: false });
  };
}

function errorsByKind(errors: readonly FieldError[]): ValidationErrors | null {
  const byKind = new Map<string, FieldError[]>();
  for (const error of errors) {
    const same = byKind.get(error.kind);
    if (same) same.push(error);
    else byKind.set(error.kind, [error]);
  }
  return errors.length ? Object.fromEntries(byKind) : null;
}
