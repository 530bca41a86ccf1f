import { inject, Injector } from '@angular/core';
import { withProviders, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { ICON_REGISTRY } from '../parts/icon-registry';

function loadRegistry() {
  const injector = inject(Injector);
  return () => import('./font-classes').then(({ fontClasses }) => fontClasses(injector));
}

/** Has icons follow the fonts that are set in `MatIconRegistry`. That adds `HttpClient` to the first bundle. */
export function withMaterialIconRegistry(): SignalFormsFeature {
  return withProviders({ provide: ICON_REGISTRY, useFactory: loadRegistry });
}
