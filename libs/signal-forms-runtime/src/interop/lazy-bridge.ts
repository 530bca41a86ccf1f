import { computed, ErrorHandler, PendingTasks, signal, untracked } from '@angular/core';
import type { ɵBridgedSchema, ɵSignalFormsBridge } from 'signal-forms-runtime/core';

/** An application's build may define it as `false`, to leave Signal Forms out of its bundles. */
declare const SF_SIGNAL_FORMS: boolean | undefined;

function loadBridge() {
  return typeof SF_SIGNAL_FORMS === 'undefined' || SF_SIGNAL_FORMS
    ? import('./bridged-schema')
    : Promise.reject(
        new Error('The config needs Signal Forms, which this build leaves out: SF_SIGNAL_FORMS is false.'),
      );
}

/** Loads Angular's Signal Forms when a form first needs them. A schema is pending until then. */
export const LAZY_BRIDGE: ɵSignalFormsBridge = {
  schema(callback, field, injector) {
    const running = signal<ɵBridgedSchema | null | undefined>(undefined);
    const errorHandler = injector.get(ErrorHandler);
    let destroyed = false;
    const done = untracked(() => injector.get(PendingTasks).add());
    void loadBridge()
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
  fieldTree: async (form, injector) => (await loadBridge()).wholeFieldTree(form, injector),
};
