import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE } from '../../data/values';
import { compute } from '../../kernel/tree/evaluate';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keep, type Starting } from '../../kernel/tree/ports';
import { currentTrace } from '../../kernel/tree/reading';
import { CONDITIONS } from '../conditions/feature';
import { TASKS } from '../tasks/feature';
import { Task, type PAUSED } from '../tasks/task';
import { asyncCondition } from './async-condition';
import { debounced } from './debounced';
import { ASYNC_OUTLINE } from './outline';
import { runSource, sourceParams, type SourceParams } from './requests';
import { compileAsyncCondition, compileDebounce, type SlowFormula, type SlowResult } from './slow-formulas';
import { compileSource, type SourcePlan } from './sources';
import {
  ASYNC_NAMED_CHECK,
  HTTP_CHECK,
  HTTP_NAMED_CHECK,
  compileAsyncValidator,
  compileHttpValidator,
} from './validators';

/** How a derivation asks. */
interface AsyncSource {
  readonly compile: typeof compileSource;
  readonly params: typeof sourceParams;
  start(
    field: FieldNode,
    source: SourcePlan,
    params: () => SourceParams | undefined | typeof PAUSED,
  ): Task<SourceParams, unknown>;
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    asyncSource: AsyncSource;
    asyncValidator: typeof compileAsyncValidator;
    startSlow: typeof startSlow;
  }
}

function startSlow(
  field: FieldNode,
  live: Starting,
  formulas: readonly SlowFormula[] | undefined = field.plan.slow,
): void {
  if (!formulas?.length) return;
  const start = (formula: SlowFormula): SlowResult =>
    keep(live, formula.op === 'async' ? asyncCondition(field, formula) : debounced(field, formula));
  live.slow = new Map([...(live.slow ?? NONE), ...formulas.map((formula) => [formula, start(formula)] as const)]);
}

export const ASYNC: Feature = {
  outline: ASYNC_OUTLINE,
  brings: [TASKS, CONDITIONS],
  validators: { async: compileAsyncValidator, http: compileHttpValidator },
  services: {
    asyncCondition: compileAsyncCondition,
    debounce: compileDebounce,
    asyncValidator: compileAsyncValidator,
    startSlow,
    asyncSource: {
      compile: compileSource,
      params: sourceParams,
      start: (field, source, params) =>
        new Task<SourceParams, unknown>(field.tree, {
          rank: field.tree.plan.lastRank,
          timeoutMs: source.timeoutMs,
          params,
          debounceMs: () => source.debounceMs,
          run: (asked, abortSignal, watch) => runSource(field, source, asked, abortSignal, watch),
        }),
    },
  },
  formulas: {
    async(field, _rule, formula) {
      const kept = field.live.get()?.slow?.get(formula);
      const value = kept ? kept.value() : formula.pendingValue;
      currentTrace()?.add('answer', value);
      return value;
    },
    debounced(field, rule, formula) {
      const kept = field.live.get()?.slow?.get(formula);
      return kept ? kept.value() : compute(field, rule, formula.part);
    },
  },
  checks: { asyncNamed: ASYNC_NAMED_CHECK, httpNamed: HTTP_NAMED_CHECK, http: HTTP_CHECK },
  startField: startSlow,
};

/** Rules that answer later: async and HTTP validators, conditions and derivations, and debounced ones. */
export const withAsync = (): SignalFormsFeature => offer(ASYNC);
