import type { Provider } from '@angular/core';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { ɵwithNgForge, ɵwithSchemaCallbacks } from 'signal-forms-runtime/core';
import {
  ngForgeDefaults,
  provideSignalForms as provideLean,
  withAllFeatures,
  withDefaults,
  withHttpClient,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';
import { LAZY_BRIDGES } from './lazy-bridges';

/** An application's build may define it as `false`, to use `fetch` and leave `HttpClient` out. */
declare const SF_HTTP_CLIENT: boolean | undefined;

/**
 * Sets up forms for an application, a route or a component, with every feature and every bridge. It adds to the
 * providers further out, and the nearer registration of a name wins.
 */
export function provideSignalForms(...features: SignalFormsFeature[]): Provider[] {
  // Importing it lazily would save nothing: the platform imports HttpClient's file, so it lands in the first bundle.
  const http = typeof SF_HTTP_CLIENT === 'undefined' || SF_HTTP_CLIENT ? [withHttpClient()] : [];
  // A synchronous validator cannot wait for the bridge that has these.
  const functions = { controlClasses: { FormControl, FormGroup, FormArray } };
  return provideLean(
    withAllFeatures(),
    ɵwithSchemaCallbacks(),
    ɵwithNgForge(),
    { ɵsetups: [LAZY_BRIDGES, { functions }] },
    ...http,
    ...features,
  );
}

/** ng-forge's name for `provideSignalForms`. It starts from `ngForgeDefaults`. */
export function provideDynamicForm(...features: SignalFormsFeature[]): Provider[] {
  return provideSignalForms(withDefaults(ngForgeDefaults), ...features);
}
