import { inject, LOCALE_ID, type Provider } from '@angular/core';
import {
  ɵFORM_ENVIRONMENT,
  ɵisBuiltInType,
  type SignalFormsFeature,
  type ɵFormEnvironment,
} from 'signal-forms-runtime/core';
import { combineFeatures, type Setup } from './features';
import { REGISTRY, Registry } from './registry';

const OUTER = { optional: true, skipSelf: true };

/**
 * Sets up forms for an application, a route or a component, with these features and no other. It adds to the providers
 * further out, and the nearer registration of a name wins.
 */
export function provideSignalForms(...features: SignalFormsFeature[]): Provider[] {
  const setups: readonly Setup[] = combineFeatures(...features).ɵsetups;
  return [
    { provide: REGISTRY, useFactory: () => new Registry(inject(REGISTRY, OUTER), setups) },
    { provide: ɵFORM_ENVIRONMENT, useFactory: () => setups.reduce(extend, baseEnvironment(features)) },
    ...setups.flatMap(({ providers }) => providers ?? []),
  ];
}

function baseEnvironment(features: readonly SignalFormsFeature[]): ɵFormEnvironment {
  const locale = inject(LOCALE_ID);
  const outer = inject(ɵFORM_ENVIRONMENT, OUTER);
  return {
    // Angular's default is no choice of the application's.
    locale: locale === 'en-US' ? undefined : locale,
    ...outer,
    features: [...(outer?.features ?? []), ...features],
    wrappers: [...inject(REGISTRY).wrappers.keys()],
  };
}

function extend(outer: ɵFormEnvironment, setup: Setup): ɵFormEnvironment {
  const fieldKinds = { ...outer.fieldKinds };
  for (const { name, kind } of setup.types ?? []) {
    if (kind === name) continue;
    if (kind !== undefined) fieldKinds[name] = kind;
    // The kind of the type `hidden` takes any value.
    else if (!(name in fieldKinds || ɵisBuiltInType(name) || /^(wizard|display-frame|other-choice)$/.test(name)))
      fieldKinds[name] = 'hidden';
  }
  return {
    ...outer,
    fieldKinds,
    transport: setup.transport?.() ?? outer.transport,
    bridge: setup.signalForms ?? outer.bridge,
    functions: setup.functions ? [...(outer.functions ?? []), setup.functions] : outer.functions,
    messages: [...(outer.messages ?? []), ...(setup.messages ?? [])],
    defaults: { ...outer.defaults, ...setup.defaults },
  };
}
