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
  // A new config goes on with the last answer, or the field would come and go.
  const last = new Cell(field.lastAnswers?.get(source.rule.place) ?? pendingValue);
  const reads = new Set<FieldNode>();
  // A hidden field still has to ask whether it is hidden, but nothing else.
  const decidesHiding = plan.hidden.includes(rule) || rule.deriving;
  // Whether it is locked decides whether it is submitted, or taken by the server.
  const isSentHidden = !plan.settings.excludeValueIfHidden || plan.keepsSome;
  const asked = computed(() => sourceParams(field, source), { equal: deepEqual });
  const task = new Task<SourceParams, unknown>(form, {
    rank: form.plan.lastRank,
    timeoutMs: source.timeoutMs,
    params() {
      // The server has to know what holds for this user before it takes anything of theirs.
      const mayPause = !form.unfinished.get() && (decidesHiding || !isSentHidden);
      const params = mayPause && (decidesHiding ? field.parent : field)?.concealed() ? PAUSED : asked();
      return params === FAILED ? undefined : params;
    },
    debounceMs: () => source.debounceMs,
    run: (params, abortSignal, watch) =>
      runSource(field, source, params, abortSignal, (unchanged, read) => {
        if (read) reads.add(read as FieldNode);
        watch(unchanged);
      }),
    answered: ({ value, failure }) =>
      form.answerToLoad(field, () =>
        last.set(failure ? pendingValue && !(failure.error instanceof RuleFailure) : !!value),
      ),
  });
  // With nothing to ask, the last answer is about values that are gone.
  const idle = form.transactions.react(plan.rank, asked, () => typeof asked() === 'object' || last.set(pendingValue));
  return {
    ...taskWork(task, () =>
      task.failure()?.error instanceof RuleFailure ? NONE : failureFaults(task.failure(), source),
    ),
    value: () => last.get(),
    restart: () => (last.set(pendingValue), task.restart()),
    reads,
    unfinished: () => task.unfinished(),
    stop() {
      (field.lastAnswers ??= new Map()).set(source.rule.place, last.peek());
      idle.stop();
      task.stop();
    },
  };
}
