import { computed } from '@angular/core';
import type { SlowFormula } from '../../compile/plan';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { PAUSED, Task } from '../../tasks/task';
import type { FieldNode } from '../fields/field-node';
import { compute } from './evaluate';
import { FAILED, attempt } from './reading';
import { RuleFailure, runSource, sourceParams, type SourceParams } from './requests';
import { failureFaults, taskWork, type Work } from './work';

/** The kept result of a formula that is behind its inputs. */
export interface SlowResult extends Work {
  value(): unknown;
}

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

function debounced(field: FieldNode, { part, ms, rule }: SlowFormula & { op: 'debounced' }): SlowResult {
  const { form } = field;
  const { transactions } = form;
  const now = computed(() => attempt(field, rule, () => plainCopy(compute(field, rule, part))));
  /** Unset until the first step, so that the first result is not late. */
  const kept = new Cell<{ readonly value: unknown } | undefined>(undefined);
  const waiting = new Cell(false);
  let cancelTimer: (() => void) | undefined;
  let cause = transactions.cause;

  const cancel = (): void => {
    cancelTimer?.();
    form.running.delete(running);
    waiting.set(false);
  };
  const take = (): void => {
    cancel();
    kept.set({ value: now() });
  };
  const running = { hurry: () => transactions.run(cause, take) };
  // Tracking the formula itself, and not its result, starts the wait again on each keystroke.
  const track = (): unknown => [
    now(),
    attempt(field, rule, () => part.op === 'function' || compute(field, rule, part)),
  ];
  const reaction = transactions.react(Math.max(field.plan.rank - 1, 0), track, () => {
    cause = transactions.cause;
    const previous = kept.peek();
    if (!previous || cause === 'load' || form.gates) return take();
    cancel();
    if (deepEqual(previous.value, now())) return;
    waiting.set(true);
    form.running.add(running);
    cancelTimer = form.clock.after(ms, running.hurry);
  });
  return {
    value() {
      const { value } = kept.get() ?? { value: now() };
      if (value === FAILED) throw new RuleFailure();
      return value;
    },
    pending: () => waiting.get(),
    restart: () => (cancel(), kept.set(undefined), reaction.again()),
    stop: () => (cancel(), reaction.stop()),
  };
}
