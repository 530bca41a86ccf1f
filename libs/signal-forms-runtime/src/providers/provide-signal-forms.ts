import { EnvironmentInjector, inject, LOCALE_ID, type Provider } from '@angular/core';
import { ɵBUILT_IN_KINDS, ɵFORM_ENVIRONMENT, type ɵFormEnvironment } from 'signal-forms-runtime/core';
import { httpClientTransport } from '../http/http-client-transport';
import { LAZY_BRIDGE } from '../interop/lazy-bridge';
import { combineFeatures, type Setup, type SignalFormsFeature } from './features';
import { REGISTRY, Registry } from './registry';

/** An application's build may define it as `false`, to use `fetch` and leave `HttpClient` out. */
declare const SF_HTTP_CLIENT: boolean | undefined;

const OUTER = { optional: true, skipSelf: true };
const NO_VALUE = /^(text|html|spacer|review|error-summary|wizard)$/;

/**
 * Sets up forms for an application, a route or a component. It adds to the providers further out, and the nearer
 * registration of a name wins.
 */
export function provideSignalForms(...features: SignalFormsFeature[]): Provider[] {
  const setups = combineFeatures(...features).ɵsetups;
  return [
    { provide: REGISTRY, useFactory: () => new Registry(inject(REGISTRY, OUTER), setups) },
    { provide: ɵFORM_ENVIRONMENT, useFactory: () => setups.reduce(extend, baseEnvironment()) },
  ];
}

function baseEnvironment(): ɵFormEnvironment {
  const locale = inject(LOCALE_ID);
  return {
    // Angular's default is no choice of the application's.
    locale: locale === 'en-US' ? undefined : locale,
    bridge: LAZY_BRIDGE,
    ...inject(ɵFORM_ENVIRONMENT, OUTER),
    // Importing it lazily would save nothing: the platform imports HttpClient's file, so it lands in the first bundle.
    ...(typeof SF_HTTP_CLIENT === 'undefined' || SF_HTTP_CLIENT
      ? { transport: httpClientTransport(inject(EnvironmentInjector)) }
      : {}),
    wrappers: ['css', 'row', 'field-errors', ...inject(REGISTRY).wrappers.keys()],
  };
}

function extend(outer: ɵFormEnvironment, setup: Setup): ɵFormEnvironment {
  const fieldKinds = { ...outer.fieldKinds };
  for (const { name, kind } of setup.types ?? []) {
    if (kind !== undefined) fieldKinds[name] = kind;
    // The kind of the type `hidden` takes any value.
    else if (!(name in fieldKinds || name in ɵBUILT_IN_KINDS || NO_VALUE.test(name))) fieldKinds[name] = 'hidden';
  }
  return {
    ...outer,
    fieldKinds,
    functions: [...(outer.functions ?? []), setup.functions ?? {}],
    messages: [...(outer.messages ?? []), ...(setup.messages ?? [])],
    defaults: { ...outer.defaults, ...setup.defaults },
  };
}
