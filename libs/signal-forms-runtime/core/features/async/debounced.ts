import { plainCopy } from '../../data/plain-copy';
import { deepEqual } from '../../data/values';
import type { Formula } from '../../kernel/compile/plan';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import { compute } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, RuleFailure, Trace, attempt, currentTrace } from '../../kernel/tree/reading';
import type { SlowResult } from './slow-formulas';

interface Run {
  readonly value: unknown;
  readonly trace: Trace;
  /** Of a formatter: which write to its field it is for. */
  readonly write: number | undefined;
}

/** A formatter waits after each write, also one that it would undo: else no space could be typed past a `trim`. */
function sameRun(a: Run, b: Run): boolean {
  return deepEqual(a.value, b.value) && a.write === b.write;
}

/**
 * Follows a formula once its inputs have rested. Meanwhile a condition keeps its last result, and a derivation has
 * none, so that its field stays as it is, with whatever has been typed into it.
 */
export function debounced(field: FieldNode, { part, ms, rule, derives }: Formula<'debounced'>): SlowResult {
  const { tree } = field;
  const { transactions } = tree;
  const now = memo((): Run => {
    const trace = new Trace();
    const value = attempt(field, rule, () => plainCopy(compute(field, rule, part)), trace);
    return { value, trace, write: derives && trace.readSelf ? field.live.peek()?.derived?.writes.get() : undefined };
  });
  /** Unset until the first step, so that the first result is not late. */
  const kept = new Cell<Run | undefined>(undefined);
  const waiting = new Cell(false);
  let cancelTimer: (() => void) | undefined;
  let { stamp } = transactions;

  const cancel = (): void => {
    cancelTimer?.();
    tree.running.delete(running);
    waiting.set(false);
  };
  const take = (): void => {
    cancel();
    kept.set(now());
  };
  const running = { hurry: () => transactions.run(stamp, take) };
  // Each run is a new object, so the wait starts again on each keystroke, whatever its result.
  const reaction = transactions.react(Math.max(field.plan.rank - 1, 0), now, () => {
    if (!waiting.peek() || transactions.stamp.asOf > stamp.asOf) stamp = transactions.stamp;
    const previous = kept.peek();
    if (!previous || transactions.stamp.cause === 'load' || tree.hurried) return take();
    cancel();
    if (sameRun(previous, now())) return;
    waiting.set(true);
    tree.running.add(running);
    cancelTimer = tree.clock.after(ms, running.hurry);
  });
  return {
    value() {
      const rested = kept.get() ?? now();
      const { value } = derives ? now() : rested;
      const behind = derives && !sameRun(rested, now());
      if (derives) currentTrace()?.include(now().trace, behind);
      else currentTrace()?.add('debounced', value);
      if (value === FAILED && !behind) throw new RuleFailure();
      return behind ? undefined : value;
    },
    pending: () => waiting.get(),
    restart: () => (cancel(), kept.set(undefined), reaction.again()),
    stop: () => (cancel(), reaction.stop()),
  };
}
