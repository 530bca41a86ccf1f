import { NONE, isEmpty, isList, toList } from '../../data/values';
import type { Check, Checks, ValidatorPlan } from '../compile/plan';
import { isFilled } from '../values/rules';
import { evaluate, evaluateAll, holds, type Locals } from './evaluate';
import type { CheckRunner } from './feature';
import type { FieldNode } from './field-node';
import { engineError, type PartialError, type RawError } from './raw-error';
import { FAILED, attempt, orFail, read, type Trace } from './reading';

/** Whether a validator's `when` holds. */
export function applies(field: FieldNode, { when }: ValidatorPlan, trace?: Trace): boolean {
  return !when.length || when.every((condition) => holds(field, condition, trace));
}

/** Gives what a validator found the kind, the severity and the params that the config asks for. */
export function stamp(
  field: FieldNode,
  validator: ValidatorPlan,
  partials: readonly PartialError[],
  locals?: Locals,
): readonly RawError[] {
  if (!partials.length) return NONE;
  const extra = validator.errorParams && evaluateAll(field, validator.errorParams, undefined, locals);
  // Angular's builder turns a spread into code that is many times slower.
  return partials.map((finding) =>
    Object.assign({}, finding, {
      kind: validator.kind ?? finding.kind ?? validator.name,
      severity: validator.severity === 'warning' ? validator.severity : (finding.severity ?? 'error'),
      params: extra && extra !== FAILED ? { ...finding.params, ...extra } : finding.params,
      validator,
    }),
  );
}

export function partialErrors(failures: unknown): PartialError[] {
  return toList<RawError['params']>(failures as never).map((params) => ({ params }));
}

/** A built-in rule's argument, or `null` when its expression gives no limit. */
export function argumentOf(field: FieldNode, check: Check<'builtIn'>, trace?: Trace): { value: unknown } | null {
  if (!check.limit) return { value: check.argument };
  const limit = orFail(evaluate(field, check.limit, trace));
  return isEmpty(limit) ? null : { value: check.definition.argument?.(limit) };
}

/** The limit of the last rule of this name that applies and blocks. */
export function limitOf(field: FieldNode, name: string): unknown {
  const validator = field
    .validators()
    .findLast((entry) => entry.name === name && entry.severity === 'error' && applies(field, entry));
  const check = validator?.check;
  if (!validator || check?.type !== 'builtIn') return undefined;
  const argument = attempt(field, validator.rule, () => argumentOf(field, check));
  return argument === FAILED ? undefined : argument?.value;
}

const MISSING = [{ params: {} }];

/** Whether a value of a field would pass `required`. */
export const isFilledIn = ({ plan }: FieldNode, value: unknown): boolean =>
  plan.traits.isFilled?.(value) ?? isFilled(value, plan.kind?.name);

function checkValue(
  field: FieldNode,
  name: string,
  check: Check<'builtIn'>,
  value: unknown,
  trace?: Trace,
): readonly PartialError[] {
  if (name === 'required') return isFilledIn(field, value) ? NONE : MISSING;
  if (!check.definition.runsOnEmpty && isEmpty(value)) return NONE;
  const argument = argumentOf(field, check, trace);
  const failures = argument && check.definition.check(value, argument.value);
  return failures ? partialErrors(failures) : NONE;
}

/** Runs a built-in rule that has no expression and no condition on a field's own value. It is most of what a form does. */
export function runPlainCheck(
  field: FieldNode,
  validator: ValidatorPlan,
  check: Check<'builtIn'>,
): readonly RawError[] {
  try {
    return stamp(field, validator, checkValue(field, validator.name, check, field.draft()));
  } catch (error) {
    field.tree.reportRule(validator.rule.place, error);
    return [engineError('ruleFailed')];
  }
}

export const findByRule: CheckRunner<'builtIn'>['find'] = (field, { name }, check, trace, item) => {
  // A rule that only counts rows must not come to depend on what is in them.
  const value = item
    ? item.value
    : field.role === 'array' && !check.definition.readsRows
      ? field.children()
      : read(field);
  return checkValue(field, name, check, value, trace);
};

export const runnerOf = ({ tree }: FieldNode, { type }: Check): CheckRunner<keyof Checks> =>
  tree.features.checks[type] as CheckRunner<keyof Checks>;

/** Runs a synchronous validator. */
export function runCheck(field: FieldNode, validator: ValidatorPlan, trace?: Trace): readonly RawError[] {
  if (!applies(field, validator, trace)) return NONE;
  const find = (item?: { readonly value: unknown }): readonly PartialError[] =>
    runnerOf(field, validator.check).find?.(field, validator, validator.check, trace, item) ?? NONE;
  const partials = attempt(
    field,
    validator.rule,
    () => {
      if (!validator.each) return find();
      const items = read(field);
      for (const value of isList(items) ? items : NONE) {
        const found = find({ value });
        if (found.length) return found;
      }
      return NONE;
    },
    trace,
  );
  return partials === FAILED ? [engineError('ruleFailed')] : stamp(field, validator, partials);
}
