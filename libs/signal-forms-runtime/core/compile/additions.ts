import { ConfigError } from '../config/diagnostic';
import type { RowConfig } from '../config/field-config';
import type { Validator, Validators } from '../config/rules';
import { isList, isRecord } from '../data/values';
import { asStandardSchema } from '../schema/standard-schema';
import { Compilation, type CompileOptions } from './compilation';
import { finishFields, mergeOptions, withinLimits } from './compile';
import { compileRow, makePlan } from './fields';
import type { FieldPlan, Plan, SlowFormula, ValidatorPlan } from './plan';
import { compileValidators } from './validators';

/** Compiles something that a program adds to a running form. It works on a copy of the owner: the plan is shared. */
function compileAddition<T>(plan: Plan, host: CompileOptions, work: (compilation: Compilation) => T): T {
  const compilation = new Compilation(plan.config, mergeOptions(plan.config, host), host);
  const result = withinLimits(compilation, () => {
    const made = work(compilation);
    finishFields(compilation);
    return made;
  });
  if (compilation.diagnostics.some(({ severity }) => severity === 'error'))
    throw new ConfigError(compilation.diagnostics);
  return result as T;
}

export function compileAddedValidators(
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

export function compileAddedTemplate(plan: Plan, host: CompileOptions, array: FieldPlan, row: RowConfig): FieldPlan {
  const templates: FieldPlan[] = [];
  const owner = { ...array, array: { templates, starting: 0, fresh: undefined } };
  compileAddition(plan, host, (compilation) => compileRow(compilation, owner, row, 'template'));
  return templates[0];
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
