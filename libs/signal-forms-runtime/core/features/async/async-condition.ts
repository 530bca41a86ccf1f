import { NONE, deepEqual } from '../../data/values';
import { holdsValue } from '../../kernel/compile/fields';
import type { Formula } from '../../kernel/compile/plan';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, RuleFailure } from '../../kernel/tree/reading';
import { PAUSED, Task } from '../tasks/task';
import { failureErrors, taskWork } from '../tasks/task-work';
import { runSource, sourceParams, type SourceParams } from './requests';
import type { SlowResult } from './slow-formulas';

declare module '../../kernel/tree/field-node' {
  interface FieldNode {
    /** What its async conditions said when they were stopped, by their places in the config. */
    lastAnswers?: Map<string, boolean>;
  }
}

/** Writes a condition's answer. What one to a load shows or hides was so at the load, whatever has been edited since. */
function writeAnswer(owner: FieldNode, write: () => void): void {
  const { tree } = owner;
  if (tree.transactions.stamp !== tree.loaded) return write();
  const before = new Map<FieldNode, boolean>();
  owner.walk((field) => holdsValue(field) && before.set(field, field.isActive()));
  write();
  for (const [field, wasActive] of before) if (field.isActive() !== wasActive) field.baseActive = !wasActive;
  tree.baselineChanged();
}

export function asyncCondition(field: FieldNode, { source, pendingValue, rule }: Formula<'async'>): SlowResult {
  const { tree, plan } = field;
  // A new config goes on with the last answer, or the field would come and go.
  const last = new Cell(field.lastAnswers?.get(source.rule.place) ?? pendingValue);
  const reads = new Set<FieldNode>();
  // A hidden field still has to ask whether it is hidden, but nothing else.
  const decidesHiding = plan.hidden.includes(rule) || rule.deriving;
  // Whether it is locked decides whether it is submitted, or taken by the server.
  const isSentHidden = !plan.settings.excludeValueIfHidden || plan.keepsSome;
  const asked = memo(() => sourceParams(field, source), deepEqual);
  const task = new Task<SourceParams, unknown>(tree, {
    rank: tree.plan.lastRank,
    timeoutMs: source.timeoutMs,
    params() {
      // The server has to know what holds for this user before it takes anything of theirs.
      const mayPause = !tree.unfinished.get() && (decidesHiding || !isSentHidden);
      const params = mayPause && (decidesHiding ? field.parent : field)?.hiddenOutsideRings() ? PAUSED : asked();
      return params === FAILED ? undefined : params;
    },
    debounceMs: () => source.debounceMs,
    run: (params, abortSignal, watch) =>
      runSource(field, source, params, abortSignal, (unchanged, read) => {
        if (read) reads.add(read as FieldNode);
        watch(unchanged);
      }),
    answered: ({ value, failure }) =>
      writeAnswer(field, () => last.set(failure ? pendingValue && !(failure.error instanceof RuleFailure) : !!value)),
  });
  // With nothing to ask, the last answer is about values that are gone.
  const idle = tree.transactions.react(plan.rank, asked, () => typeof asked() === 'object' || last.set(pendingValue));
  return {
    ...taskWork(task, () =>
      task.failure()?.error instanceof RuleFailure ? NONE : failureErrors(task.failure(), source),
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
