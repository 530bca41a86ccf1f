import { own } from '../../data/values';
import type { FieldPlan } from '../compile/plan';

/** What the config gives a field where a record has nothing: its part of a group's `value`, else its own. */
export function defaultOf(plan: FieldPlan): unknown {
  const inherited = plan.isRow || !plan.scope ? undefined : own(defaultOf(plan.scope), plan.key);
  return inherited === undefined ? plan.initial : inherited;
}
