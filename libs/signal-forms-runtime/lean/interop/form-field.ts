import { afterRenderEffect, computed, DestroyRef, effect, inject, Injector, signal, untracked } from '@angular/core';
import { NG_VALIDATORS, type ValidationErrors } from '@angular/forms';
import {
  disabled,
  form,
  hidden,
  metadata,
  REQUIRED,
  type FieldState,
  type FieldTree,
  type FormField,
  type SchemaPath,
} from '@angular/forms/signals';
import { ɵdeepEqual, ɵfollowField, type Field, type FieldError } from 'signal-forms-runtime/core';
import { followFocus } from './follow-focus';
import { isMarked, LIMITS } from './model-view';
import { lendErrors, ownErrors } from './own-errors';
import { privateModel } from './private-model';

const trees = /* @__PURE__ */ new WeakMap<Field, FieldTree<unknown>>();

/**
 * A field as a `FieldTree` of Angular's Signal Forms, for `[formField]`. Writing to it is a user's edit, and its state is
 * the field's. Call it in an injection context, or give it an injector. A field keeps its tree while that injector lives.
 */
export function formField<T>(field: Field<T>, options?: { readonly injector?: Injector }): FieldTree<T> {
  const own = field as Field;
  let tree = trees.get(own);
  if (!tree) {
    const injector = options?.injector ?? inject(Injector);
    trees.set(own, (tree = untracked(() => mirror(own, injector))));
    injector.get(DestroyRef).onDestroy(() => trees.delete(own));
  }
  return tree as FieldTree<T>;
}

function mirror(field: Field, injector: Injector): FieldTree<unknown> {
  const rules = (path: SchemaPath<unknown>) => {
    disabled(path, { when: () => field.disabled() });
    hidden(path, { when: () => field.hidden() });
    metadata(path, REQUIRED, () => field.required());
  };
  // A sub-form often reports what it was just given.
  const edit = (value: unknown) => ɵdeepEqual(value, field.shownValue()) || field.edit(value);
  const tree = form(privateModel(field, field.shownValue, edit), rules, { injector, name: field.id });
  const state = tree();
  lendControlErrors(state, field, injector);
  const toAngular = ({ kind, message, params }: FieldError) => ({ ...params, kind, message, fieldTree: tree });
  // On a native input these would cut what is pasted, and count an emoji twice.
  const limit = (rule: string) =>
    state.formFieldBindings().some(({ element }) => /^(input|textarea)$/.test(element.localName))
      ? undefined
      : (field.limit(rule) ?? undefined);
  // No rule can set these. Angular would also skip the errors of a field that it knew to be read-only.
  const members = {
    readonly: field.readonly,
    touched: computed(() => isMarked(field, 'touched')),
    dirty: computed(() => isMarked(field, 'dirty')),
    pending: field.pending,
    valid: field.valid,
    invalid: field.invalid,
    errors: computed(() => field.errors().map(toAngular)),
    errorSummary: computed(() => errorsWithin(field).map(toAngular)),
    ...Object.fromEntries(LIMITS.map((rule) => [rule, computed(() => limit(rule))])),
    pattern: computed(() => (limit('pattern') ? [limit('pattern')] : [])),
    markAsTouched: () => untracked(() => field.blur()),
  };
  for (const [name, value] of Object.entries(members)) Object.defineProperty(state, name, { value });
  const bindings = state.formFieldBindings;
  const reset = (wasReset: boolean) =>
    wasReset && bindings().forEach((binding) => (binding as FormField<unknown>).reset());
  injector.get(DestroyRef).onDestroy(ɵfollowField(field, () => undefined, reset));
  followFocus(
    () => field,
    () => bindings().length && state.focusBoundControl(),
    injector,
  );
  return tree;
}

/** Gives the field what its bound controls find wrong: text that does not parse, and their own validators' errors. */
function lendControlErrors(state: FieldState<unknown>, field: Field, injector: Injector): void {
  // The tree has no validator, so these come from controls alone.
  const { errors: reported, formFieldBindings: bindings } = state;
  const validators = computed(() =>
    bindings().flatMap((binding) => binding.injector.get(NG_VALIDATORS, null, { self: true }) ?? []),
  );
  const found = signal<ValidationErrors | null>(null);
  // Angular asks a control's validator again only if it read the value, which a sub-form's does not. So it is asked
  // here, after each value has reached the control.
  afterRenderEffect(
    () => {
      const value = field.shownValue();
      reported();
      field.disabled();
      if (validators().length) untracked(() => found.set(ownErrors(validators(), value)));
    },
    { injector },
  );
  const errors = () => (validators().length ? found() : reported().map(({ kind, message }) => ({ kind, message })));
  const isBound = computed(() => bindings().length > 0);
  effect((onCleanup) => isBound() && onCleanup(lendErrors(field, errors)), { injector });
}

function errorsWithin(field: Field): FieldError[] {
  return [...field.errors(), ...field.children().flatMap(errorsWithin)];
}
