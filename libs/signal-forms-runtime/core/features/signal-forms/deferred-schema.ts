import { ErrorHandler, PendingTasks, signal, untracked, type Injector, type Signal } from '@angular/core';
import type { Field } from '../../config/field';
import type { Form } from '../../config/form';
import type { ErrorInput } from '../../config/text';
import { memo } from '../../kernel/signals/graph';
import type { Bridge } from '../../kernel/tree/environment';

/** A running schema callback of Angular's Signal Forms. Paths start at the field that has the schema. */
export interface BridgedSchema {
  readonly errors: Signal<readonly (ErrorInput & { readonly path: string })[]>;
  readonly pending: Signal<boolean>;
  /** Reactive. Flags affect drawing, validation and `activeValue`, never what rules read. */
  flag(path: string, name: 'hidden' | 'disabled' | 'readonly' | 'required'): boolean;
  destroy(): void;
}

/** What the engine needs of Angular's Signal Forms. */
interface SignalFormsBridge {
  /** Runs a schema callback over `field.value`. */
  schema(callback: (path: never) => void, field: Field, injector: Injector): BridgedSchema;
  /** The `FieldTree` of the whole form, for ng-forge's `submission.action`. */
  fieldTree(form: Form, injector: Injector): unknown;
}

declare module '../../kernel/tree/environment' {
  interface Bridge {
    load(): Promise<SignalFormsBridge>;
  }
}

/** Starts a schema once the bridge has loaded, and the field has its value. It is pending until then. */
export function deferredSchema(
  bridge: Bridge,
  callback: (path: never) => void,
  field: Field,
  injector: Injector,
): BridgedSchema {
  const running = signal<BridgedSchema | null | undefined>(undefined);
  const errorHandler = injector.get(ErrorHandler);
  let destroyed = false;
  const done = untracked(() => injector.get(PendingTasks).add());
  void bridge
    .load()
    .then(({ schema }) => destroyed || running.set(schema(callback, field, injector)))
    .catch((error) => {
      running.set(null);
      errorHandler.handleError(error);
    })
    .finally(done);
  return {
    // A schema that cannot run must not let the form pass.
    errors: memo(() => (running() === null ? [{ kind: 'ruleFailed', path: '' }] : (running()?.errors() ?? []))),
    pending: memo(() => running() === undefined || !!running()?.pending()),
    flag: (path, name) => !!running()?.flag(path, name),
    destroy() {
      destroyed = true;
      untracked(running)?.destroy();
    },
  };
}
