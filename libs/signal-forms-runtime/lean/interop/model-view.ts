import { untracked } from '@angular/core';
import type { Field, FieldError } from 'signal-forms-runtime/core';
import type { BoundView, Entries } from './bound-view';
import type { HostComponent } from './host-component';

const FLAGS = ['disabled', 'readonly', 'required', 'hidden', 'invalid', 'pending'] as const;
export const LIMITS = ['min', 'max', 'minLength', 'maxLength'];
const NONE: readonly never[] = [];
/** A field does not say why it is disabled, and Signal Forms has such a reason for a rule with no message. */
const UNEXPLAINED = [{}];

/** Signal Forms has an error's params on the error itself. */
const withParams = (error: FieldError) => ({ ...error.params, ...error });

/** In Signal Forms, a disabled field is neither touched nor dirty. */
export const isMarked = (field: Field, mark: 'touched' | 'dirty'): boolean => field[mark]() && !field.disabled();

/** The name of the model of a `FormValueControl` or a `FormCheckboxControl`. */
export const modelOf = (host: HostComponent): string | undefined =>
  ['value', 'checked'].find((name) => host.hasInput(name) && host.output(`${name}Change`));

/** Returns the reactive function that gives a control the inputs of `FormUiControl`. */
export function stateInputs(host: HostComponent): (field: Field) => Record<string, unknown> {
  const gave: Record<string, unknown> = {};
  let last: { errors?: unknown; pattern?: unknown } = {};
  const lists: Record<string, unknown> = {};
  return (field) => {
    const now = { errors: field.errors(), pattern: field.limit('pattern') };
    // A new list would be a change to the control.
    if (now.errors !== last.errors) lists['errors'] = now.errors.map(withParams);
    if (now.pattern !== last.pattern || !lists['pattern']) lists['pattern'] = now.pattern ? [now.pattern] : NONE;
    last = now;
    const inputs: Record<string, unknown> = {
      ...lists,
      name: field.id,
      touched: isMarked(field, 'touched'),
      dirty: isMarked(field, 'dirty'),
      disabledReasons: field.disabled() ? UNEXPLAINED : NONE,
    };
    for (const flag of FLAGS) inputs[flag] = field[flag]();
    for (const rule of LIMITS) inputs[rule] = field.limit(rule) ?? undefined;
    // A template or the field's props may have given these two.
    for (const name of ['name', 'pattern']) {
      const has = untracked(() => host.input(name)) as { length?: number } | undefined;
      if (has?.length && has !== gave[name]) delete inputs[name];
      else gave[name] = inputs[name];
    }
    return inputs;
  };
}

export function bindModel(
  host: HostComponent,
  name: string,
  entries: Entries,
  inputsOf: (field: Field) => Record<string, unknown>,
): BoundView {
  const control = host.instance as { reset?(): void; focus?(): void };
  host.output(`${name}Change`)?.subscribe(entries.edit);
  host.output('touch')?.subscribe(entries.leave);
  return {
    write: (value) => host.setInputs({ [name]: value }),
    show(field) {
      const inputs = inputsOf(field);
      untracked(() => (host.setInputs(inputs), host.tellChanges()));
    },
    reset: () => control.reset?.(),
    focus: control.focus?.bind(control),
  };
}
