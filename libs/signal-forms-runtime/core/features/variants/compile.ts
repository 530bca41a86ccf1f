import { textOf } from '../../data/text-of';
import { NONE, splitPath } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { compileChildren, makePlan } from '../../kernel/compile/fields';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { makeRule, siteOf } from '../../kernel/compile/rules';
import type {} from '../conditions/conditions';
import { nearest } from '../rules/names';
import { addWrittenPath } from '../rules/paths';
import type {} from '../rules/rings';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For a variant: the field whose value picks one of `cases`. */
    readonly by?: string;
    readonly cases?: Readonly<Record<string, readonly FieldConfig[]>>;
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Of a case of a variant: the condition under which another case is active. */
    otherCase?: Rule;
  }
}

/** Whether two fields stand in different cases of one variant, so that only one is ever active. */
export function inOtherCases(a: FieldPlan, b: FieldPlan): boolean {
  for (let left = a.parent; left; left = left.parent) {
    if (!left.otherCase) continue;
    for (let right = b.parent; right; right = right.parent)
      if (right !== left && right.parent === left.parent) return true;
  }
  return false;
}

export function compileCases(compilation: Compilation, variant: FieldPlan): void {
  const { config, place } = variant;
  if (
    !compilation.expect(typeof config.by === 'string' && config.by !== '', `${place}.by`, "a field's path", config.by)
  )
    return;

  variant.children = Object.entries(compilation.record(config.cases ?? (null as never), `${place}.cases`)).map(
    ([name, fields]) => {
      const casePlace = `${place}.cases.${name}`;
      const plan = makePlan(compilation, variant, { type: 'container' }, casePlace, 'layout');
      plan.otherCase = makeRule(compilation, siteOf(plan), `${place}.by`, (rule) => {
        const path = addWrittenPath(compilation, rule, config.by as string, rule.place);
        return { op: 'compare', path, operator: 'notEquals', value: name, test: (value) => textOf(value) !== name };
      });
      plan.implied = plan.otherCase.picksCase = true;
      plan.hidden = [plan.otherCase];
      compileChildren(compilation, plan, fields, casePlace);
      return plan;
    },
  );
  compilation.last.push(() => {
    const [name] = splitPath(config.by as string, compilation.fields);
    const selectors = nearest(variant.scope, name)?.members?.get(name) ?? NONE;
    for (let above = selectors[0]; above; above = above.parent as FieldPlan) {
      if (above === variant)
        compilation.report(
          'ring',
          `${place}.by`,
          wording`"${config.by}" picks the case, so it must stand outside the cases.`,
        );
    }
  });
}
