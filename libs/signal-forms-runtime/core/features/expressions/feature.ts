import type { Values } from '../../config/context';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE, own } from '../../data/values';
import { expressionRule, siteOf } from '../../kernel/compile/rules';
import { evaluate } from '../../kernel/tree/evaluate';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, orFail } from '../../kernel/tree/reading';
import { CONDITIONS } from '../conditions/feature';
import { DERIVATIONS } from '../derivations/feature';
import { compileFormula, runExpression } from './formula';
import { EXPRESSIONS_OUTLINE } from './outline';
import { checkTemplate, fillTemplate } from './templates';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** Gives the value when a load or a payload lacks it. An expression over `loaded`, what came for the group or row, and `loadedKeys`. */
    readonly loadExpression?: string;
  }
}

declare module '../../kernel/compile/plan' {
  interface Checks {
    /** The validator's own rule says whether it passes. */
    expression: object;
  }
}

/** A loaded value, with the keys that it lacks and that a `loadExpression` gives. */
export function inferKeys(group: FieldNode, loaded: Values | undefined): Values | undefined {
  let values = loaded;
  for (const [key, rule] of group.plan.loadRules ?? NONE) {
    const [field] = group.members?.get(key) ?? NONE;
    const inferred =
      field && own(loaded, key) === undefined
        ? evaluate(field, rule, undefined, { loaded, loadedKeys: Object.keys(loaded ?? NONE) })
        : FAILED;
    if (inferred !== FAILED) values = { ...values, [key]: inferred };
  }
  return values;
}

export const EXPRESSIONS: Feature = {
  outline: EXPRESSIONS_OUTLINE,
  brings: [CONDITIONS],
  keys: {
    loadExpression(compilation, plan, source: string, place) {
      if (!plan.scope || plan.isRow) return;
      (plan.scope.loadRules ??= new Map()).set(
        plan.key,
        expressionRule(compilation, siteOf(plan, { locals: ['loaded', 'loadedKeys'] }), source, place),
      );
    },
  },
  services: {
    expression: compileFormula,
    checkTemplate,
    fillTemplate,
    inferKeys,
    expressionValidator: (compilation, { config, rule, place }) => ({
      check: { type: 'expression' },
      rule: expressionRule(compilation, rule, config.expression, `${place}.expression`),
    }),
  },
  formulas: { expression: runExpression },
  checks: {
    expression: {
      find(field, { rule }, _check, trace, item) {
        const passes = orFail(
          evaluate(field, item ? { ...rule, locals: ['fieldValue'] } : rule, trace, item && { fieldValue: item.value }),
        );
        return passes ? NONE : [{ params: {} }];
      },
    },
  },
};

/** Expressions wherever a config takes one, with the conditions and the derivations that they are mostly for. */
export const withExpressions = (): SignalFormsFeature => offer(EXPRESSIONS, DERIVATIONS);

/** The same without the derivations, for forms whose expressions only decide states, rules and texts. */
export const withExpressionsOnly = (): SignalFormsFeature => offer(EXPRESSIONS);
