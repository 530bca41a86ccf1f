import { computed } from '@angular/core';
import type { SlowFormula } from '../../compile/plan';
import { NONE, deepEqual } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { PAUSED, Task } from '../../tasks/task';
import type { FieldNode } from '../fields/field-node';
import { debounced } from './debounced';
import { FAILED } from './reading';
import { RuleFailure, runSource, sourceParams, type SourceParams } from './requests';
import { failureFaults, taskWork, type SlowResult } from './work';

export function startSlowFormula(field: FieldNode, formula: SlowFormula): SlowResult {
  return formula.op === 'async' ? asyncCondition(field, formula) : debounced(field, formula);
}

function asyncCondition(field: FieldNode, { source, pendingValue, rule }: SlowFormula & { op: 'async' }): SlowResult {
  const { form, plan } = field;
  const last = new Cell(pendingValue);
  // A hidden field still has to ask whether it is hidden, but nothing else.
  const decidesHiding = plan.hidden.includes(rule) || rule.deriving;
  const asked = computed(() => sourceParams(field, source), { equal: deepEqual });
  const task = new Task<SourceParams, unknown>(form, {
    rank: form.plan.lastRank,
    timeoutMs: source.timeoutMs,
    params() {
      const params = (decidesHiding ? field.parent : field)?.concealed() ? PAUSED : asked();
      return params === FAILED ? undefined : params;
    },
    debounceMs: () => source.debounceMs,
    run: (params, abortSignal, watch) => runSource(field, source, params, abortSignal, watch),
    answered: ({ value, failure }) =>
      last.set(failure ? pendingValue && !(failure.error instanceof RuleFailure) : !!value),
  });
  // With nothing to ask, the last answer is about values that are gone.
  const idle = form.transactions.react(plan.rank, asked, () => typeof asked() === 'object' || last.set(pendingValue));
  return {
    ...taskWork(task, () =>
      task.failure()?.error instanceof RuleFailure ? NONE : failureFaults(task.failure(), source),
    ),
    value: () => last.get(),
    restart: () => (last.set(pendingValue), task.restart('load')),
    stop: () => (idle.stop(), task.stop()),
  };
}
