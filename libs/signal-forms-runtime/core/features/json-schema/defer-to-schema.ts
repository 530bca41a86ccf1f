import type { FieldPlan } from '../../kernel/compile/plan';
import { routes } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keepsRecord } from '../../kernel/tree/record';
import type {} from '../variants/compile';

declare module '../../config/field-config' {
  interface FieldConfig {
    /**
     * For rules that were made from the form's schema: while a stored value is unchanged, they count only if the schema
     * finds fault too. The fields inside inherit it.
     */
    readonly deferToSchema?: boolean;
  }
}

/** Whoever fills in a case has to finish it, even if another branch of the schema would let them off. */
const inEditedCase = ({ parent }: FieldNode): boolean =>
  !!parent && (parent.plan.otherCase ? parent.changed() : inEditedCase(parent));

/** A schema may put the blame for a missing key anywhere, so that is excused only while it accepts the whole. */
function isExcused(field: FieldNode): boolean {
  const { root } = field.tree;
  const checks = [...(root.live.get()?.checks?.values() ?? [])];
  return (
    keepsRecord(field) &&
    !field.changed() &&
    !field.notes.get().unreadable &&
    (field.record === undefined
      ? checks.some((check) => check.output?.()) && !inEditedCase(field)
      : checks.some((check) => check.output) && !routes(root).has(field))
  );
}

const defers = (plan: FieldPlan | undefined): boolean => !!plan && (plan.config.deferToSchema ?? defers(plan.parent));

export function deferToSchema(plan: FieldPlan): void {
  if (plan.parent && defers(plan)) plan.traits = { ...plan.traits, isExcused };
}
