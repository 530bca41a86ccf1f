import { LIMITS, LimitError, tooManyRows } from '../data/limits';
import { isList, isRecord, own } from '../data/values';
import { bestTemplate, oncePerPart } from '../features/arrays/row-template';
import type { FieldPlan } from '../kernel/compile/plan';
import { defaultOf } from '../kernel/tree/defaults';
import type { RawError } from '../kernel/tree/raw-error';

/**
 * What the rows of a payload may weigh, so that they and as many stored ones fit a heap of 1 GB. A plain field weighs 1,
 * and each part that runs weighs by its measured memory.
 */
const MAX_WEIGHT = 500_000;
const RULE = 3;
const DERIVATION = 10;
const TASK = 25;
const LIST = 50;

/** A list this far past its own limit gets that error alone, and no row of it is made. */
const SLACK = 100;

const weights = /* @__PURE__ */ new WeakMap<FieldPlan, number>();

function ownWeight(plan: FieldPlan): number {
  const derivations = [...(plan.derivations ?? []), ...[...(plan.properties?.values() ?? [])].flat()];
  const tasks = [
    ...plan.validators.filter(({ timing, check }) => timing ?? check.type === 'schema'),
    ...derivations.filter(({ source }) => source),
    ...(plan.slow ?? []),
  ];
  const rules = plan.validators.filter(({ check, when }) => check.type !== 'builtIn' || check.limit || when.length);
  const states = plan.hidden.length + plan.disabled.length + plan.readonly.length + (plan.hasFixedOptions ? 3 : 0);
  const base = plan.role === 'value' || plan.role === 'button' || plan.role === 'display' ? 1 : 5;
  const lists = plan.options ? (plan.options.resolve ? 2 : 1) : 0;
  return base + lists * LIST + (rules.length + states) * RULE + derivations.length * DERIVATION + tasks.length * TASK;
}

/** The weight of a field and all in it, but for rows. */
function fixedWeight(plan: FieldPlan): number {
  let weight = weights.get(plan);
  if (weight === undefined)
    weights.set(plan, (weight = plan.children.reduce((sum, child) => sum + fixedWeight(child), ownWeight(plan))));
  return weight;
}

/** The error of a list that is far past a fixed `maxItems` or `maxLength`. */
export function farTooMany({ validators }: FieldPlan, items: readonly unknown[]): RawError | undefined {
  for (const validator of validators) {
    const { check, name, when, severity, kind } = validator;
    if (
      check.type !== 'builtIn' ||
      !/^max(Items|Length)$/.test(name) ||
      when.length ||
      check.limit ||
      severity !== 'error'
    )
      continue;
    if (items.length <= (check.argument as number) + SLACK) continue;
    const params = check.definition.check(items, check.argument) as RawError['params'];
    return { kind: kind ?? name, params, severity, validator };
  }
  return undefined;
}

type Size = readonly [rows: number, weight: number];

/** Refuses a payload whose rows are past a limit, before any is made. */
export function checkSize(root: FieldPlan, payload: unknown): void {
  let [rows, weight] = [0, 0];
  const known = new WeakMap<object, Map<FieldPlan, Size>>();
  const add = ([moreRows, moreWeight]: Size): void => {
    if ((rows += moreRows) > LIMITS.rows) throw tooManyRows();
    if ((weight += moreWeight) > MAX_WEIGHT)
      throw new LimitError('fields and rules in the rows of a payload', MAX_WEIGHT);
  };
  /** What a field would add, without adding it. */
  const sizeOf = (plan: FieldPlan, value: object): Size =>
    oncePerPart(known, plan, value, () => {
      const before = [rows, weight];
      count(plan, value);
      const size = [rows - before[0], weight - before[1]] as const;
      [rows, weight] = before;
      return size;
    });
  const count = (plan: FieldPlan, value: unknown): void => {
    const { array, asRecord } = plan;
    plan.members?.forEach((twins, key) => {
      if (twins.length < 2 && twins[0].role === 'value') return;
      const part = own(value, key);
      // In a tree, only one of the cases that share a key gets its value.
      const late = typeof part === 'object' && part ? twins.filter(({ loadsLate }) => loadsLate) : [];
      const sizes = late.map((twin) => sizeOf(twin, part as object));
      if (late.length) add([Math.max(...sizes.map((size) => size[0])), Math.max(...sizes.map((size) => size[1]))]);
      for (const twin of twins) if (twin.role !== 'value' && !late.includes(twin)) count(twin, part);
    });
    if (!array?.templates.length) return;
    const countRows = (list: unknown, isNew: boolean): void => {
      const items =
        asRecord && isRecord(list) ? Object.values(list).map((entry) => ({ [asRecord?.value ?? '']: entry })) : list;
      if (!isList(items) || farTooMany(plan, items)) return;
      items.forEach((item, index) => {
        const template = array.templates[bestTemplate(array, item, index) ?? 0];
        if (isNew) add([1, fixedWeight(template)]);
        count(template, item);
      });
    };
    // A new row first gets its lists' default rows, whatever is sent for them.
    countRows(defaultOf(plan) ?? Array.from({ length: array.starting }), true);
    if (isList(value) || asRecord) return countRows(value, true);
    countRows(own(value, 'added'), true);
    countRows(own(value, 'updated'), false);
  };
  count(root, payload);
}
