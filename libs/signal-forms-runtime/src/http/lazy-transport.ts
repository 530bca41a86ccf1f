import type { EnvironmentInjector } from '@angular/core';
import type { ɵTransport } from 'signal-forms-runtime/core';

/** Sends through `HttpClient`, whose code loads with the first request. */
export function lazyTransport(injector: EnvironmentInjector): ɵTransport {
  let send: ɵTransport | undefined;
  return async (...request) => {
    send ??= (await import('./http-client-transport')).httpClientTransport(injector);
    return send(...request);
  };
}
