import { computed, DestroyRef, effect, inject, Injector, untracked } from '@angular/core';
import { disabled, form, hidden, metadata, REQUIRED, type FieldTree, type SchemaPath } from '@angular/forms/signals';
import { ɵdeepEqual, type Field, type FieldError } from 'signal-forms-runtime/core';
import { lendErrors } from './lend-errors';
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
  // With no validator in the tree, Angular's errors are those of the bound controls: text that does not parse, and
  // whatever a control's own validator finds.
  const controlErrors = state.errors;
  const asMap = () =>
    Object.fromEntries(controlErrors().map((error) => [error.kind, (error as { context?: unknown }).context ?? true]));
  const isBound = computed(() => state.formFieldBindings().length > 0);
  effect((onCleanup) => isBound() && onCleanup(lendErrors(field, asMap)), { injector });
  const toAngular = ({ kind, message, params }: FieldError) => ({ ...params, kind, message, fieldTree: tree });
  // No rule can set these. Angular would also skip the errors of a field that it knew to be read-only.
  const members = {
    readonly: field.readonly,
    touched: field.touched,
    dirty: field.dirty,
    pending: field.pending,
    valid: field.valid,
    invalid: field.invalid,
    errors: computed(() => field.errors().map(toAngular)),
    errorSummary: computed(() => errorsWithin(field).map(toAngular)),
    markAsTouched: () => untracked(() => field.blur()),
  };
  for (const [name, value] of Object.entries(members)) Object.defineProperty(state, name, { value });
  return tree;
}

function errorsWithin(field: Field): FieldError[] {
  return [...field.errors(), ...field.children().flatMap(errorsWithin)];
}
