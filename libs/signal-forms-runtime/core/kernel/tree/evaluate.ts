import { plainCopy } from '../../data/plain-copy';
import { mapValues } from '../../data/values';
import type { FieldPlan, Formula, Formulas, Rule } from '../compile/plan';
import type { FormulaRunner } from './feature';
import type { FieldNode } from './field-node';
import { FAILED, attempt, type Trace } from './reading';

export type Locals = Readonly<Record<string, unknown>>;

/** A formula's result. It throws what the formula throws. */
export function compute(field: FieldNode, rule: Rule, formula: Formula, locals?: Locals): unknown {
  return (field.tree.features.formulas[formula.op] as FormulaRunner<keyof Formulas>)(field, rule, formula, locals);
}

/** The live field of a plan, as seen from another field: one around it, or one in a group around it. */
export function fieldOfPlan(from: FieldNode, plan: FieldPlan | undefined): FieldNode | undefined {
  if (!plan) return undefined;
  // The levels of a definition that uses itself have their place in common, and the nearest one counts.
  for (let field: FieldNode | undefined = from; field; field = field.parent)
    if (field.plan.place === plan.place && field.role === plan.role) return field;
  if (plan.isRow) return undefined;
  return fieldOfPlan(from, plan.scope)
    ?.members?.get(plan.key)
    ?.find((field) => field.plan === plan);
}

/** A rule's result as plain data, or {@link FAILED}. A rule of a container around the field runs for that container. */
export function evaluate(field: FieldNode, rule: Rule, trace?: Trace, locals?: Locals): unknown {
  const owner = rule.owner === field.plan ? field : (fieldOfPlan(field, rule.owner) ?? field);
  return attempt(
    owner,
    rule,
    () => {
      if (rule.dependsOn.length) owner.tree.use('readDependencies')(owner, rule);
      const result = compute(owner, rule, rule.formula, locals);
      return rule.sharesResult ? result : plainCopy(result);
    },
    trace,
  );
}

/** A condition that throws counts as false. */
export function holds(field: FieldNode, rule: Rule, trace?: Trace, locals?: Locals): boolean {
  if (rule.formula.op === 'value') return !!rule.formula.value;
  const result = evaluate(field, rule, trace, locals);
  return result !== FAILED && !!result;
}

export function evaluateAll(
  field: FieldNode,
  rules: Readonly<Record<string, Rule>>,
  trace?: Trace,
  locals?: Locals,
): Record<string, unknown> | typeof FAILED {
  const values = mapValues(rules, (rule) => evaluate(field, rule, trace, locals));
  return Object.values(values).includes(FAILED) ? FAILED : values;
}
