import type { FieldPlan } from '../../compile/plan';
import { NONE, contentKey, isList, isRecord, own } from '../../data/values';
import { bestTemplate } from '../fields/row-template';

/** The value that a `changes()` makes of the record it was taken from. What has the wrong shape is left for the type check. */
export function applyChanges(plan: FieldPlan, base: unknown, changes: unknown): unknown {
  if (changes === undefined) return base;
  if (!isRecord(changes)) return changes;
  if (plan.array && plan.config.rowKey && !plan.config.asRecord)
    return applyRowChanges(plan, isList(base) ? base : NONE, changes) ?? changes;
  if (!plan.members) return changes;
  const merged = isRecord(base) ? { ...base } : {};
  for (const [key, change] of Object.entries(changes)) {
    const twins = plan.members.get(key);
    // A key that cases share may have changed its case, and then comes whole.
    const member = twins?.find(({ role }) => role !== 'value') ?? twins?.[0];
    if (member) merged[key] = applyChanges(member, own(base, key), change);
  }
  return merged;
}

function applyRowChanges(
  { array, config }: FieldPlan,
  base: readonly unknown[],
  changes: Record<string, unknown>,
): unknown[] | undefined {
  const { added = NONE, updated = NONE, removed = NONE, order, ...others } = changes;
  if (!array || Object.keys(others).length || !isList(added) || !isList(updated) || !isList(removed)) return undefined;
  const keyOf = (row: unknown): string => contentKey(own(row, config.rowKey ?? ''));
  const rows = new Map(base.map((row, index) => [keyOf(row) === 'null' ? `#${index}` : keyOf(row), row]));
  for (const change of updated) {
    const row = rows.get(keyOf(change));
    const template = array.templates[bestTemplate(array, row, Infinity) ?? 0];
    if (row === undefined || !template) return undefined;
    rows.set(keyOf(change), applyChanges(template, row, change));
  }
  for (const key of removed) rows.delete(contentKey(key));
  if (order === undefined) return [...rows.values(), ...added];

  if (!isList(order) || order.length !== rows.size + added.length) return undefined;
  let next = 0;
  const ordered = order.map((key) => {
    const row = key === null ? added[next++] : rows.get(contentKey(key));
    rows.delete(contentKey(key));
    return row;
  });
  return ordered.includes(undefined) ? undefined : ordered;
}
