import type { Services } from '../../kernel/compile/compile-feature';
import type { Formula, Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Work } from '../../kernel/tree/ports';
import { addParts } from '../rules/rings';
import { compileSource, type SourcePlan } from './sources';

declare module '../../kernel/compile/plan' {
  interface Formulas {
    async: { readonly source: SourcePlan; readonly pendingValue: boolean; readonly rule: Rule };
    debounced: { readonly part: Formula; readonly ms: number; readonly rule: Rule; readonly derives: boolean };
  }
  interface FieldPlan {
    slow?: SlowFormula[];
  }
}

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    readonly slow?: ReadonlyMap<SlowFormula, SlowResult>;
  }
}

/** A formula whose result comes later than its inputs, so that each field keeps it. */
export type SlowFormula = Formula<'async' | 'debounced'>;

/** The kept result of a formula that is behind its inputs. */
export interface SlowResult extends Work {
  value(): unknown;
  /** The fields that an async function has read without naming them. */
  readonly reads?: ReadonlySet<FieldNode>;
}

function slow(formula: SlowFormula): Formula {
  const { owner } = formula.rule;
  (owner.slow ??= []).push(formula);
  owner.hasWork = true;
  return formula;
}

export const compileDebounce: Services['debounce'] = (compilation, rule, ms, place, derives = false) => {
  rule.formula = slow({
    op: 'debounced',
    part: rule.formula,
    ms: compilation.duration(ms, `${place}.debounceMs`, 500),
    rule,
    derives,
  });
};

export const compileAsyncCondition: Services['asyncCondition'] = (compilation, rule, condition, place) => {
  const byHttp = condition.type === 'http';
  const source = compileSource(compilation, rule, condition, place, byHttp ? undefined : 'asyncConditions');
  const cacheMs = byHttp ? compilation.duration(condition.cacheDurationMs, `${place}.cacheDurationMs`, 30_000) : 0;
  addParts(rule, [source.rule]);
  return slow({ op: 'async', source: { ...source, cacheMs }, pendingValue: !!condition.pendingValue, rule });
};
