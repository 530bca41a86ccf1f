import { computed, ErrorHandler, Injector, untracked, type Signal } from '@angular/core';
import { form, type FieldState, type FieldTree, type SchemaFn, type ValidationError } from '@angular/forms/signals';
import type { ErrorInput, Field, Form, ɵFormEnvironment } from 'signal-forms-runtime/core';
import { formField } from './form-field';
import { privateModel } from './private-model';

type BridgedSchema = ReturnType<Awaited<ReturnType<NonNullable<ɵFormEnvironment['bridge']>['load']>>['schema']>;

/** Runs a schema callback of Angular's Signal Forms over a field's draft. */
export function bridgeSchema(callback: (path: never) => void, field: Field, parent: Injector): BridgedSchema {
  const injector = Injector.create({ parent, providers: [] });
  const model = privateModel(field, field.value, (value) => field.patch(value));
  const tree = form(model, callback as SchemaFn<unknown>, { injector });
  const states = computed(() => collectStates(tree, '', new Map()));

  let reported = false;
  function guarded<T>(read: () => T, fallback: T): T {
    try {
      return read();
    } catch (error) {
      if (!reported) untracked(() => parent.get(ErrorHandler).handleError(error));
      reported = true;
      return fallback;
    }
  }

  const errorsByPath = () =>
    [...states()].flatMap(([path, state]) => state.errors().map((error) => toError(error, path)));
  const flags = new Map<string, Signal<boolean>>();
  return {
    errors: computed(() => guarded(errorsByPath, [{ kind: 'ruleFailed', path: '' }])),
    pending: computed(() => guarded(() => !!states().get('')?.pending(), false)),
    flag(path, name) {
      // One signal each, so that a keystroke reaches only the fields whose flag it changes.
      const key = `${name} ${path}`;
      const flag = flags.get(key) ?? computed(() => guarded(() => !!states().get(path)?.[name](), false));
      flags.set(key, flag);
      return flag();
    },
    destroy: () => injector.destroy(),
  };
}

export function wholeFieldTree({ root }: Form, injector: Injector): FieldTree<unknown> {
  return formField<unknown>(root, { injector });
}

function collectStates(tree: FieldTree<unknown>, path: string, states: Map<string, FieldState<unknown>>) {
  const state = tree();
  validateWhenReadonly(state);
  states.set(path, state);
  const value = state.value();
  for (const key of typeof value === 'object' && value ? Object.keys(value) : []) {
    const child = (tree as unknown as Record<string, FieldTree<unknown> | undefined>)[key];
    if (child) collectStates(child, path ? `${path}.${key}` : key, states);
  }
  return states;
}

const patched = /* @__PURE__ */ new WeakSet<object>();

/** Angular skips the rules of a read-only field, and has no setting for that. Here such a field is validated. */
function validateWhenReadonly(state: FieldState<unknown>): void {
  const { validationState } = state as { validationState?: { shouldSkipValidation(): boolean } };
  if (!validationState || patched.has(state)) return;
  patched.add(state);
  const skips = validationState.shouldSkipValidation;
  validationState.shouldSkipValidation = () => skips() && (!state.readonly() || state.hidden() || state.disabled());
}

function toError(error: ValidationError, path: string): ErrorInput & { path: string } {
  const { kind, message } = error;
  const entries = Object.entries(error).filter(([key]) => !/^(_|kind$|message$|fieldTree$|formField$)/.test(key));
  const params: Record<string, unknown> = Object.fromEntries(entries);
  // Angular names a limit after its rule.
  if (kind in params) params['limit'] ??= params[kind];
  if (kind !== 'standardSchema') return { kind, message, params, path };
  return { kind: 'schema', message: message ?? (params['issue'] as { message?: string } | undefined)?.message, path };
}
