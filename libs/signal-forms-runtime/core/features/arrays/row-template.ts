import { entryOf } from '../../data/entry-of';
import { isList, isRecord, own } from '../../data/values';
import type { ArrayPlan, FieldPlan } from '../../kernel/compile/plan';
import type {} from './keys';

function fit(template: FieldPlan, value: unknown): number {
  if (value === undefined || value === null) return 0;
  const { members, kind } = template;
  if (!members) return (kind ? kind.accepts(value) : isList(value)) ? 0 : -Infinity;
  if (!isRecord(value)) return -Infinity;
  const shared = Object.keys(value).filter((key) => members.has(key));
  // Templates with the same keys may still differ in a constant, such as `kind`.
  const contradicted = shared.filter((key) => {
    const [{ type, initial }] = members.get(key) as FieldPlan[];
    return type === 'hidden' && initial !== undefined && typeof initial !== 'object' && initial !== value[key];
  });
  return shared.length - contradicted.length - (members.size - shared.length) / 1000;
}

/** The template whose keys fit a row best. On a tie a starting row keeps its own, and later rows take that of a new one. */
export function bestTemplate(
  { templates, starting, fresh, pick }: ArrayPlan,
  value: unknown,
  index: number,
): number | undefined {
  if (templates.length < 2) return templates.length ? 0 : undefined;
  const picked = pick?.(value, index) ?? -1;
  if (picked >= 0) return picked;
  let best = index < starting && index < templates.length ? index : (fresh ?? 0);
  let bestFit = fit(templates[best], value);
  templates.forEach((template, candidate) => {
    const candidateFit = fit(template, value);
    if (candidateFit > bestFit) [best, bestFit] = [candidate, candidateFit];
  });
  return best;
}

/** How many rows a value would make. */
export function rowsIn(plan: FieldPlan, value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return plan.loadsLate ? oncePerPart(counted, plan, value, () => countRows(plan, value)) : countRows(plan, value);
}

const counted = /* @__PURE__ */ new WeakMap<object, Map<FieldPlan, number>>();

/** Cases that share a key each lead to the same parts of a tree, twice as often on each level. `part` must not change. */
export function oncePerPart<T>(
  known: WeakMap<object, Map<FieldPlan, T>>,
  plan: FieldPlan,
  part: object,
  work: () => T,
): T {
  const byPlan = entryOf(known, part, () => new Map());
  return entryOf(byPlan, plan, work);
}

function countRows(plan: FieldPlan, value: object): number {
  const { array, members, asRecord } = plan;
  let rows = 0;
  if (array?.templates.length && (isList(value) || asRecord)) {
    const items = isList(value)
      ? value
      : Object.values(value).map((entry: unknown) => ({ [asRecord?.value ?? '']: entry }));
    items.forEach((item, index) => (rows += 1 + rowsIn(array.templates[bestTemplate(array, item, index) ?? 0], item)));
  }
  members?.forEach((twins, key) => {
    if (twins.some(({ role }) => role !== 'value'))
      rows += Math.max(...twins.map((twin) => rowsIn(twin, own(value, key))));
  });
  return rows;
}
