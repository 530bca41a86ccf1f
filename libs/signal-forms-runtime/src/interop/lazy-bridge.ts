import { computed, ErrorHandler, PendingTasks, signal, untracked } from '@angular/core';
import type { ɵBridgedSchema, ɵSignalFormsBridge } from 'signal-forms-runtime/core';

/** Loads Angular's Signal Forms when a form first needs them. A schema is pending until then. */
export const LAZY_BRIDGE: ɵSignalFormsBridge = {
  schema(callback, field, injector) {
    const running = signal<ɵBridgedSchema | null | undefined>(undefined);
    const errorHandler = injector.get(ErrorHandler);
    let destroyed = false;
    const done = untracked(() => injector.get(PendingTasks).add());
    void import('./bridged-schema')
      .then(({ bridgeSchema }) => destroyed || running.set(bridgeSchema(callback, field, injector)))
      .catch((error) => {
        running.set(null);
        errorHandler.handleError(error);
      })
      .finally(done);
    return {
      // A schema that cannot run must not let the form pass.
      errors: computed(() => (running() === null ? [{ kind: 'ruleFailed', path: '' }] : (running()?.errors() ?? []))),
      pending: computed(() => running() === undefined || !!running()?.pending()),
      flag: (path, name) => !!running()?.flag(path, name),
      destroy() {
        destroyed = true;
        untracked(running)?.destroy();
      },
    };
  },
  fieldTree: async (form, injector) => (await import('./bridged-schema')).wholeFieldTree(form, injector),
};
