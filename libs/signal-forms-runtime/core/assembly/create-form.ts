import { Injector, assertInInjectionContext, inject, untracked, type Signal } from '@angular/core';
import type { ConfigSource, CreateFormOptions, Form } from '../config/form';
import type { FormConfig, IfJson } from '../config/form-config';
import { NONE } from '../data/values';
import type { FormChanges } from '../inference/form-changes';
import type { FormOutput, FormValue } from '../inference/form-value';
import { LiveForm } from '../kernel/form/live-form';
import { FORM_ENVIRONMENT, type FormEnvironment } from '../kernel/tree/environment';
import type { Features } from '../kernel/tree/feature';
import { everyFeature } from './all-features';
import { featuresFrom } from './features-from';

function ambientInjector(): Injector | undefined {
  try {
    assertInInjectionContext(create);
  } catch {
    return undefined;
  }
  return inject(Injector);
}

function create(
  featuresOf: (environment: FormEnvironment) => Features,
  config: ConfigSource,
  options: CreateFormOptions | undefined,
): unknown {
  const injector = options?.injector ?? ambientInjector();
  const environment = injector?.get(FORM_ENVIRONMENT, null) ?? {};
  return untracked(() => new LiveForm(featuresOf(environment), config, { ...options }, environment, injector));
}

/**
 * Makes a live form from a config, or from a signal of one that may change at any time.
 * In an injection context it uses the application's providers and ends with that context; it also works without one.
 *
 * @throws ConfigError with every mistake in the config.
 */
export function createForm<const C extends FormConfig, const Json = never>(
  config: C | Signal<C> | IfJson<Json>,
  options?: CreateFormOptions<NoInfer<FormValue<C>>, NoInfer<FormOutput<C>>, NoInfer<FormChanges<C>>>,
): Form<FormValue<C>, FormOutput<C>, FormChanges<C>> {
  return create(everyFeature, config as ConfigSource, options as CreateFormOptions) as never;
}

/**
 * Makes a live form from a config, or from a signal of one that may change at any time. It has the features that
 * `provideSignalForms` was given, so call it in an injection context or give it an `injector`.
 *
 * @throws ConfigError with every mistake in the config, or with the functions to add for the features that it lacks.
 */
export function createLeanForm<const C extends FormConfig, const Json = never>(
  config: C | Signal<C> | IfJson<Json>,
  options?: CreateFormOptions<NoInfer<FormValue<C>>, NoInfer<FormOutput<C>>, NoInfer<FormChanges<C>>>,
): Form<FormValue<C>, FormOutput<C>, FormChanges<C>> {
  return create(
    ({ features }) => featuresFrom(features ?? NONE),
    config as ConfigSource,
    options as CreateFormOptions,
  ) as never;
}

/** Makes a form in surroundings that are given, not injected. It has every feature, unless those name some. */
export function createFormIn(config: ConfigSource, options: CreateFormOptions, environment: FormEnvironment): Form {
  const features = environment.features ? featuresFrom(environment.features) : everyFeature();
  return untracked(() => new LiveForm(features, config, options, environment, options.injector));
}
