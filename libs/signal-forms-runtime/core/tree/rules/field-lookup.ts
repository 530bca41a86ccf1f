import { homeOf, isViewName, nearest, viewOf } from '../../compile/names';
import type { FieldPlan, Rule } from '../../compile/plan';
import type { FieldNode } from '../fields/field-node';

/** The field that a rule's path names, found as a name in an expression is. */
export function fieldAt(from: FieldNode, rule: Rule, path: readonly string[]): FieldNode | undefined {
  const home = homeOf(from, rule.inside);
  const [name, ...rest] = path;
  if (name === undefined) return from.form.root;
  if (name === 'fieldValue') return descend(from, rest);
  return isViewName(name) ? descend(viewOf(name, home, rule.view, rest[0]), rest) : descend(nearest(home, name), path);
}

export function descend(from: FieldNode | undefined, keys: readonly string[]): FieldNode | undefined {
  return keys.reduce((field, key) => field?.member(key), from);
}

/** The live field of a plan, as seen from another field: one around it, or one in a group around it. */
export function fieldOfPlan(from: FieldNode, plan: FieldPlan | undefined): FieldNode | undefined {
  if (!plan) return undefined;
  for (let field: FieldNode | undefined = from; field; field = field.parent) if (field.plan === plan) return field;
  if (plan.isRow) return undefined;
  return fieldOfPlan(from, plan.scope)
    ?.members?.get(plan.key)
    ?.find((field) => field.plan === plan);
}
