import { fieldAt } from '../rules/field-lookup';
import type { FieldNode } from './field-node';

/** Whether a field's cases are the ones that these values of their selectors pick, hidden or not. */
function isPicked(field: FieldNode, valueOf: (selector: FieldNode) => unknown): boolean {
  for (let above = field.parent; above?.role === 'layout'; above = above.parent) {
    const rule = above.plan.otherCase;
    if (rule?.formula.op !== 'compare') continue;
    const selector = fieldAt(above, rule, rule.formula.path);
    if (!selector || rule.formula.test(valueOf(selector))) return false;
  }
  return true;
}

/** Of the fields that share a key, the one in the case that these values pick. */
export function pickedTwin(
  twins: readonly FieldNode[],
  valueOf: (selector: FieldNode) => unknown,
): FieldNode | undefined {
  return twins.find((twin) => isPicked(twin, valueOf));
}

/** The fields under this one's key, itself too. There are several where the cases of a variant share a key. */
export function twinsOf(field: FieldNode): readonly FieldNode[] {
  return (!field.isRow && field.scope?.members?.get(field.key)) || [field];
}

/** Of the fields that share a key, the one that the baseline has. */
export const baseTwin = (twins: readonly FieldNode[]): FieldNode => twins.find((twin) => twin.inBaseCase) ?? twins[0];
