import { NONE } from '../../data/values';
import { wording } from '../../data/wording';
import { type Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { emptyRule, siteOf } from '../../kernel/compile/rules';
import type { DerivationPlan } from '../derivations/compile';
import { isInside, pathOfPlan } from '../rules/names';
import { readsOf } from '../rules/rings';

// A container's derivations give one result. Each value inside it gets a derivation of its own that takes its share of
// that, and so keeps every promise that is made of a derived value.

declare module '../../kernel/compile/plan' {
  interface Formulas {
    /** The field's share of what a container around it derives, or with `asks` whether it has one. */
    share: { readonly of: FieldPlan; readonly asks: boolean };
  }
  interface FieldPlan {
    /** Of a group or an array. */
    wholeDerivations?: readonly DerivationPlan[];
    /** The derived containers that it is or stands in, innermost first. */
    wholes?: readonly FieldPlan[];
  }
}

const rulesOf = ({ wholeDerivations = NONE }: FieldPlan): Rule[] =>
  wholeDerivations.flatMap(({ rule, condition }) => (condition ? [rule, condition] : [rule]));

export const anyHas = ({ wholeDerivations = NONE }: FieldPlan, flag: keyof DerivationPlan): boolean =>
  wholeDerivations.some((derivation) => derivation[flag]);

function shareRule(plan: FieldPlan, whole: FieldPlan, asks: boolean): Rule {
  const parts = rulesOf(whole);
  const rule = emptyRule(siteOf(plan, { deriving: plan.role === 'value' }), parts[0].place);
  return Object.assign(rule, { formula: { op: 'share', of: whole, asks }, parts });
}

export function shareOut(_compilation: Compilation, plan: FieldPlan): void {
  const around = plan.parent?.wholes;
  plan.wholes = plan.wholeDerivations ? [plan, ...(around ?? NONE)] : around;
  for (const whole of plan.role === 'value' || plan.role === 'array' ? (plan.wholes ?? NONE) : NONE) {
    const condition = shareRule(plan, whole, true);
    plan.hasWork = true;
    if (plan.role === 'array') {
      // Rows are matched with the result by their order, so nobody else may change that.
      plan.readonly = [...plan.readonly, condition];
      plan.derivesRows = true;
      continue;
    }
    const rule = shareRule(plan, whole, false);
    plan.onlyShares ??= !plan.derivations;
    plan.derivedBy = [...plan.derivedBy, rule];
    plan.derivations = [
      ...(plan.derivations ?? NONE),
      {
        rule,
        condition,
        source: undefined,
        otherwise: undefined,
        keepOnLoad: anyHas(whole, 'keepOnLoad'),
        stopOnUserOverride: anyHas(whole, 'stopOnUserOverride'),
        reEngage: anyHas(whole, 'reEngage'),
        restores: anyHas(whole, 'restores'),
      },
    ];
  }
}

export function findSelfReads(compilation: Compilation): void {
  for (const whole of compilation.fields) {
    const rule = rulesOf(whole).find((each) => readsOf(each).some(({ field }) => isInside(field, whole)));
    if (rule)
      compilation.report(
        'ring',
        rule.place,
        wording`"${pathOfPlan(whole)}" is derived as a whole, so its derivation cannot read a field inside it.`,
      );
  }
}
