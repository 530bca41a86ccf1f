import { LIMITS } from '../../data/limits';
import { contentKey, isList, isRecord, NONE, own, toList } from '../../data/values';
import { wording } from '../../data/wording';
import { type Compilation } from '../../kernel/compile/compilation';
import type { Services } from '../../kernel/compile/compile-feature';
import { holdsValue } from '../../kernel/compile/fields';
import type { FieldPlan } from '../../kernel/compile/plan';
import { defaultOf } from '../../kernel/tree/defaults';
import { type FieldNode } from '../../kernel/tree/field-node';
import type {} from '../arrays/keys';
import { bestTemplate } from '../arrays/row-template';
import { usesOf } from './uses';

// A definition that uses itself is compiled to a finite plan: an array that comes again takes the rows of its earlier
// level, so the plan is a circle there. Rules find their fields in the running tree, and so on the right level.

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Of the container in which a recursion starts: the first of each sort of array in it. */
    levels?: Map<string, FieldPlan>;
    /** Of an array that `sharesRows`: the one whose rows they are. */
    firstLevel?: FieldPlan;
  }
}

/** Room under the limit of nesting for a field's own value, and for what a draft or a request puts around the form's. */
const RESERVE = 8;

function ancestry(plan: FieldPlan | undefined): FieldPlan[] {
  return plan ? [plan, ...ancestry(plan.parent)] : [];
}

const recurs = (compilation: Compilation, { place }: FieldPlan): boolean =>
  place.startsWith('definitions') && usesOf(compilation).recurring.some((start) => place.startsWith(`${start}[`));

/** All that the fields of an array's rows take from the containers around them, where it is not asked at run time. */
function surroundings(array: FieldPlan, around: readonly FieldPlan[]): string {
  const has = (plan: FieldPlan, key: string): unknown => own(plan.config, key) ?? undefined;
  const mayRequire = (plan: FieldPlan): boolean =>
    (has(plan, 'required') ?? has(plan, 'schemas')) !== undefined ||
    toList(has(plan, 'logic')).some((entry) => own(entry, 'type') === 'required');
  return contentKey([
    array.place,
    array.settings,
    around.find(mayRequire)?.place,
    around.some((plan) => (has(plan, 'whenEmpty') ?? 'keep') !== 'keep'),
  ]);
}

export const earlierLevel: Services['earlierLevel'] = (compilation, array) => {
  if (!recurs(compilation, array)) return undefined;
  const around = ancestry(array);
  const start = around.findLast((plan) => recurs(compilation, plan))?.parent as FieldPlan;
  const levels = (start.levels ??= new Map());
  const key = surroundings(array, around);
  array.traits = { ...array.traits, isFull };
  if (!levels.has(key)) return void levels.set(key, array);
  return (array.firstLevel = levels.get(key));
};

export function finishRecursion(compilation: Compilation, plan: FieldPlan): void {
  if (!recurs(compilation, plan)) return;
  // One level may be hidden where another is not.
  if (plan.array) for (const template of plan.array.templates) template.mayHide = template.recurs = true;
  if (plan.role !== 'value' && !plan.isRow && (plan.scope?.members?.get(plan.key)?.length ?? 0) > 1 && holdsValue(plan))
    plan.loadsLate = true;
}

export function linkRecursion(compilation: Compilation): void {
  const later = compilation.fields.filter(({ firstLevel }) => firstLevel);
  // What the compiler has told the containers around the first level holds for those around the others too.
  for (let changed = true; changed;) {
    changed = false;
    for (const array of later)
      for (const flag of ['spellsEmpty', 'keepsSome'] as const)
        for (const above of array.firstLevel?.[flag] ? ancestry(array) : NONE)
          if (!above[flag]) changed = above[flag] = true;
  }
  for (const array of new Set(later.map(({ firstLevel }) => firstLevel as FieldPlan)))
    checkDefaults(compilation, array);
}

/** Default rows whose own default rows never end would fill the form by themselves. */
function checkDefaults(compilation: Compilation, array: FieldPlan): void {
  let rows = 0;
  const ends = (plan: FieldPlan, given: unknown, depth: number): boolean => {
    const value = given ?? defaultOf(plan);
    const { array: shape, members, asRecord } = plan;
    if (members)
      return [...members].every(([key, twins]) => twins.every((twin) => ends(twin, own(value, key), depth + 1)));
    if (!shape?.templates.length) return true;
    const entries = asRecord && isRecord(value) && Object.values(value).map((entry) => ({ [asRecord.value]: entry }));
    const items = entries || (isList(value) ? value : Array.from({ length: shape.starting }));
    if (items.length && (depth > LIMITS.nesting || (rows += items.length) > LIMITS.rows)) return false;
    return items.every((item, index) => ends(shape.templates[bestTemplate(shape, item, index) ?? 0], item, depth + 1));
  };
  if (!ends(array, undefined, 0))
    compilation.report(
      'ring',
      array.place,
      wording`each starting row of this array starts with rows of its own, without end. Leave its "value" or "fields" out.`,
    );
}

/** The levels that a field adds to a value. In `changes()`, rows with keys stand one further down. */
const levelsOf = ({ role, rowKey }: FieldPlan): number =>
  role === 'array' && rowKey ? 2 : Number(role === 'array' || role === 'group');

const heightOf = (plan: FieldPlan): number => levelsOf(plan) + Math.max(0, ...plan.children.map(heightOf));

function isFull(array: FieldNode): boolean {
  let depth = RESERVE + Math.max(0, ...(array.plan.array?.templates ?? NONE).map(heightOf));
  for (let above: FieldNode | undefined = array; above; above = above.parent) depth += levelsOf(above.plan);
  return depth > LIMITS.nesting;
}
