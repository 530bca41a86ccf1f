import { Injector, assertInInjectionContext, inject, untracked, type Signal } from '@angular/core';
import type { Field } from '../api/field';
import type { ConfigSource, CreateFormOptions, Form, SubmitAction } from '../api/form';
import type { FormConfig } from '../config/form-config';
import type { FormOutput, FormValue } from '../config/form-value';
import { FORM_ENVIRONMENT, type FormEnvironment } from './environment';
import { findField } from './form/find-field';
import { LiveForm } from './form/live-form';

function ambientInjector(): Injector | undefined {
  try {
    assertInInjectionContext(createForm);
  } catch {
    return undefined;
  }
  return inject(Injector);
}

/**
 * Makes a live form from a config, or from a signal of one that may change at any time.
 * In an injection context it uses the application's providers and ends with that context; it also works without one.
 *
 * @throws ConfigError with every mistake in the config.
 */
export function createForm<const C extends FormConfig>(
  config: C | Signal<C>,
  options?: CreateFormOptions<NoInfer<FormValue<C>>, NoInfer<FormOutput<C>>>,
): Form<FormValue<C>, FormOutput<C>> {
  const injector = options?.injector ?? ambientInjector();
  const environment = injector?.get(FORM_ENVIRONMENT, null) ?? {};
  return createFormIn(config, { ...options, injector } as CreateFormOptions, environment) as unknown as Form<
    FormValue<C>,
    FormOutput<C>
  >;
}

/** Makes a form in surroundings that are given, not injected. */
export function createFormIn(config: ConfigSource, options: CreateFormOptions, environment: FormEnvironment): Form {
  return untracked(() => new LiveForm(config, options, environment, options.injector));
}

/** Any field by its path, or `undefined`. */
export function fieldOf(form: Form, path: string): Field | undefined {
  return findField(form as LiveForm, path);
}

/** Lets the component that draws a form supply its action. The result undoes that. */
export function lendAction(form: Form, action: () => SubmitAction | undefined): () => void {
  const { submission } = form as LiveForm;
  submission.lent = action;
  return () => {
    if (submission.lent === action) submission.lent = undefined;
  };
}
