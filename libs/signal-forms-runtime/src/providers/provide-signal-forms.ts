import { inject, type Provider } from '@angular/core';
import { ɵFORM_ENVIRONMENT, type ɵFormEnvironment } from 'signal-forms-runtime/core';
import { combineFeatures, type Setup, type SignalFormsFeature } from './features';
import { REGISTRY, Registry } from './registry';

const OUTER = { optional: true, skipSelf: true };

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
  return {
    ...inject(ɵFORM_ENVIRONMENT, OUTER),
    wrappers: ['css', 'row', 'field-errors', ...inject(REGISTRY).wrappers.keys()],
  };
}

function extend(outer: ɵFormEnvironment, setup: Setup): ɵFormEnvironment {
  const fieldKinds = { ...outer.fieldKinds };
  for (const { name, kind } of setup.types ?? []) if (kind !== undefined) fieldKinds[name] = kind;
  return {
    ...outer,
    fieldKinds,
    functions: [...(outer.functions ?? []), setup.functions ?? {}],
    messages: [...(outer.messages ?? []), ...(setup.messages ?? [])],
    defaults: { ...outer.defaults, ...setup.defaults },
    ...setup.environment?.(),
  };
}
