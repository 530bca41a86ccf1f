import { untracked } from '@angular/core';
import { compileAddedValidators } from '../../compile/additions';
import type { SlowFormula, ValidatorPlan } from '../../compile/plan';
import { DEFAULT_TIMING } from '../../compile/sources';
import type { Validator, Validators } from '../../config/rules';
import { NONE, toList } from '../../data/values';
import { isPromise, isSubscribable } from '../../tasks/eventual';
import type { FieldNode } from '../fields/field-node';
import { withValidators } from '../rules/live-rules';
import { controlValidator } from './checks';
import { ControlView } from './control-view';

function apply(field: FieldNode, validators: readonly ValidatorPlan[], slow?: readonly SlowFormula[]): void {
  field.note({ validators });
  if (field.alive) field.live.set(withValidators(field, field.live.peek(), slow));
}

function compile(field: FieldNode, given: Validator | Validators): ReturnType<typeof compileAddedValidators> {
  const { validators, slow } = compileAddedValidators(field.form.plan, field.form.compileOptions(), field.plan, given);
  const timing = { ...DEFAULT_TIMING, debounceMs: field.plan.config.debounceMs ?? DEFAULT_TIMING.debounceMs };
  return { validators: validators.map((added) => (answersLater(field, added) ? { ...added, timing } : added)), slow };
}

/** Only a call tells an `AsyncValidatorFn` from a `ValidatorFn`. An Observable is not subscribed to. */
function answersLater(field: FieldNode, { check }: ValidatorPlan): boolean {
  if (check.type !== 'control') return false;
  try {
    const result = untracked(() =>
      controlValidator(field, check)(new ControlView(field, { owner: field, faults: [] })),
    );
    if (isPromise(result)) result.then(undefined, () => undefined);
    return isPromise(result) || isSubscribable(result);
  } catch {
    // The real run reports it.
    return false;
  }
}

/** A built-in rule replaces an unconditional one of its kind, so that adding `required` twice is adding it once. */
export function addValidators(field: FieldNode, given: Validator | Validators): void {
  const { validators, slow } = compile(field, given);
  const replaces = (added: ValidatorPlan, old: ValidatorPlan): boolean =>
    added.original === old.original
      ? !old.when.length || old.original !== 'required'
      : added.check.type === 'builtIn' &&
        added.name !== 'pattern' &&
        !old.when.length &&
        !added.when.length &&
        (['name', 'kind', 'severity'] as const).every((key) => added[key] === old[key]);
  apply(
    field,
    [...field.validators().filter((old) => !validators.some((added) => replaces(added, old))), ...validators],
    slow,
  );
}

export function removeValidators(field: FieldNode, given: Validator | readonly Validator[]): void {
  const unwanted: readonly unknown[] = toList(given);
  apply(
    field,
    field
      .validators()
      .filter(
        ({ kind, name, original }) => !unwanted.includes(kind ?? name) && !(original && unwanted.includes(original)),
      ),
  );
}

export function setValidators(field: FieldNode, given: Validator | Validators | null): void {
  const { validators, slow } = given ? compile(field, given) : { validators: NONE, slow: NONE };
  apply(field, validators, slow);
}

/** After a change of config a field has the new config's validators, and still those that a program added. */
export function carryAddedValidators(field: FieldNode, before: readonly ValidatorPlan[]): void {
  const added = field.notes.peek().validators?.filter((validator) => !before.includes(validator));
  if (added) field.note({ validators: added.length ? [...field.plan.validators, ...added] : undefined });
}
