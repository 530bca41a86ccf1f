import { EnvironmentInjector, inject } from '@angular/core';
import { withAsync, type SignalFormsFeature } from 'signal-forms-runtime/core';
import { combineFeatures, featureOf } from '../providers/features';
import { httpClientTransport } from './http-client-transport';

/** Sends a form's requests through `HttpClient`, with its interceptors, in place of `fetch`. It brings `withAsync()`. */
export function withHttpClient(): SignalFormsFeature {
  return combineFeatures(withAsync(), featureOf({ transport: () => httpClientTransport(inject(EnvironmentInjector)) }));
}
