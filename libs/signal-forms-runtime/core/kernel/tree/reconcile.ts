import { entryOf } from '../../data/entry-of';
import { holdsValue } from '../compile/fields';
import type { FieldPlan } from '../compile/plan';
import type { FieldNode } from './field-node';

/** Whether a field can keep its value under another plan. */
export function sameShape(a: FieldPlan, b: FieldPlan): boolean {
  return a.role === b.role && a.kind?.name === b.kind?.name && !a.asRecord === !b.asRecord;
}

function take<T>(pool: Map<string, T[]> | undefined, key: string, fits: (item: T) => boolean): T | undefined {
  const items = pool?.get(key);
  const index = items?.findIndex(fits) ?? -1;
  return index < 0 ? undefined : items?.splice(index, 1)[0];
}

/**
 * Gives a container the children that its plan asks for. A value is taken from `spare` by its key, wherever in the
 * group it stood, so that it keeps its state. Those that had to be made are added to `fresh`.
 */
export function adoptChildren(container: FieldNode, spare?: Map<string, FieldNode[]>, fresh?: FieldNode[]): void {
  const plans = container.plan.children;
  if (!plans.length && !container.inside.length) return;
  const nameOf = ({ role, type, key }: FieldPlan): string => `${role} ${type} ${key}`;
  const others = new Map<string, FieldNode[]>();
  for (const child of container.inside)
    if (!holdsValue(child)) entryOf(others, nameOf(child.plan), () => []).push(child);

  container.inside = plans.map((plan) => {
    const isValue = holdsValue(plan);
    const kept = isValue
      ? spare && take(spare, plan.key, (field) => sameShape(field.plan, plan))
      : others.size
        ? take(others, nameOf(plan), () => true)
        : undefined;
    const child = kept ?? container.tree.createField(plan);
    if (isValue) {
      const members = (container.role === 'group' ? container : container.scope)?.members;
      members?.set(plan.key, members.get(plan.key)?.concat(child) ?? [child]);
      if (!kept) fresh?.push(child);
    }
    child.adopt(plan, container);
    if (plan.role === 'layout') adoptChildren(child, spare, fresh);
    return child;
  });
}
