import { untracked } from '@angular/core';
import type { Validator, Validators } from '../../config/rules';
import { isPromise, isSubscribable } from '../../data/eventual';
import { asStandardSchema } from '../../data/standard-schema';
import { NONE, isList, isRecord, sameItems, toList } from '../../data/values';
import { compileAddition } from '../../kernel/compile/additions';
import { Compilation, type CompileOptions } from '../../kernel/compile/compilation';
import { makePlan } from '../../kernel/compile/fields';
import type { FieldPlan, Plan, ValidatorPlan } from '../../kernel/compile/plan';
import { compileValidators } from '../../kernel/compile/validators';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Starting } from '../../kernel/tree/ports';
import type {} from '../async/feature';
import type { SlowFormula } from '../async/slow-formulas';
import type {} from '../tasks/feature';
import { DEFAULT_TIMING } from '../tasks/timing';
import { controlValidator } from './checks';
import { Call, controlView } from './control-view';

function compileAddedValidators(
  plan: Plan,
  host: CompileOptions,
  field: FieldPlan,
  given: Validator | Validators,
): { validators: readonly ValidatorPlan[]; slow: readonly SlowFormula[] } {
  const slow: SlowFormula[] = [];
  const owner = { ...field, slow };
  return compileAddition(plan, host, (compilation) => ({
    validators: compileValidators(compilation, { owner }, asValidators(compilation, given), 'validators'),
    slow,
  }));
}

/** Tells `['min', 1]` from `['required', 'email']`, and one validator from a map of them. */
function asValidators(compilation: Compilation, given: Validator | Validators): Validators {
  if (isList(given)) {
    const isValidator = (entry: unknown): boolean => {
      const probe = new Compilation(compilation.config, compilation.options, compilation.host);
      compileValidators(
        probe,
        { owner: makePlan(probe, undefined, { type: 'container' }, '', 'group') },
        [entry as Validator],
        '',
      );
      return !probe.diagnostics.some(({ code }) => code === 'unknown-rule' || code === 'shape');
    };
    const isTuple = given.length > 1 && typeof given[0] === 'string' && !isValidator(given[1]);
    return (isTuple ? [given] : given) as Validators;
  }
  return isRecord(given) && !('type' in given) && !asStandardSchema(given) ? given : [given as Validator];
}

function apply(field: FieldNode, validators: readonly ValidatorPlan[], slow: readonly SlowFormula[] = NONE): void {
  field.note({ validators });
  if (!field.alive) return;
  const { services } = field.tree.features;
  const before = field.live.peek();
  const live: Starting = { ...before, works: [...(before?.works ?? NONE)] };
  services.startChecks?.(field, live);
  services.startSlow?.(field, live, slow);
  if (!sameItems(live.works, before?.works ?? NONE)) field.live.set(live);
}

function compileGiven(field: FieldNode, given: Validator | Validators): ReturnType<typeof compileAddedValidators> {
  const { validators, slow } = compileAddedValidators(field.tree.plan, field.tree.compileOptions(), field.plan, given);
  const timed = (added: ValidatorPlan): ValidatorPlan => {
    // This throws if there is nothing to run it.
    field.tree.use('timing');
    return {
      ...added,
      timing: { ...DEFAULT_TIMING, debounceMs: field.plan.config.debounceMs ?? DEFAULT_TIMING.debounceMs },
    };
  };
  return { validators: validators.map((added) => (answersLater(field, added) ? timed(added) : added)), slow };
}

/** Only a call tells an `AsyncValidatorFn` from a `ValidatorFn`. An Observable is not subscribed to. */
function answersLater(field: FieldNode, { check }: ValidatorPlan): boolean {
  if (check.type !== 'control') return false;
  try {
    const result = untracked(() => controlValidator(field, check)(controlView(field, new Call(field))));
    if (isPromise(result)) result.then(undefined, () => undefined);
    return isPromise(result) || isSubscribable(result);
  } catch {
    // The real run reports it.
    return false;
  }
}

/** A built-in rule replaces an unconditional one of its kind, so that adding `required` twice is adding it once. */
export function addValidators(field: FieldNode, given: Validator | Validators): void {
  const { validators, slow } = compileGiven(field, given);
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
  const { validators, slow } = given ? compileGiven(field, given) : { validators: NONE, slow: NONE };
  apply(field, validators, slow);
}

/** After a change of config a field has the new config's validators, and still those that a program added. */
export function carryValidators(field: FieldNode, before: readonly ValidatorPlan[]): void {
  const added = field.notes.peek().validators?.filter((validator) => !before.includes(validator));
  if (added) field.note({ validators: added.length ? [...field.plan.validators, ...added] : undefined });
}
