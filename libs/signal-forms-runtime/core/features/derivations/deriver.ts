import type { Signal } from '@angular/core';
import { NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { Stamp } from '../../kernel/signals/transactions';
import { evaluate, holds } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Work } from '../../kernel/tree/ports';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { FAILED, Trace } from '../../kernel/tree/reading';
import type { SourceParams } from '../async/requests';
import { PAUSED, type Task } from '../tasks/task';
import { failureErrors } from '../tasks/task-work';
import type { DerivationPlan } from './compile';

/** What a list of derivations says now. */
interface Outcome {
  /** The last derivation whose condition holds. */
  readonly winner?: DerivationPlan;
  /** Set when there is a result without asking anyone. */
  readonly result?: { readonly value: unknown };
  /** Set when the winner is async. */
  readonly params?: SourceParams;
  readonly failed?: boolean;
  readonly trace: Trace;
}

function decide(field: FieldNode, derivations: readonly DerivationPlan[]): Outcome {
  const trace = new Trace();
  for (let index = derivations.length; index--;) {
    const winner = derivations[index];
    if (winner.condition && !holds(field, winner.condition, trace) && !trace.postponed) continue;
    const value = winner.source
      ? field.tree.use('asyncSource').params(field, winner.source, trace)
      : evaluate(field, winner.rule, trace);
    if (trace.postponed) return { trace };
    if (value === FAILED) return { winner, failed: true, trace };
    if (winner.source) {
      if (value) return { winner, params: value as SourceParams, trace };
    } else {
      // A function may read signals that leave no trace, so a new result counts as a changed dependency too.
      trace.values.push(value);
      return trace.unresolved ? { winner, trace } : { winner, result: { value }, trace };
    }
  }
  const fallback = derivations.findLast(({ otherwise }) => otherwise !== undefined);
  return { result: fallback && { value: fallback.otherwise }, trace };
}

/** Runs the derivations of one value or one setting, and asks for the async ones. */
export class Deriver implements Work {
  readonly outcome: Signal<Outcome>;
  /** Set when it ends too long a chain. It then reads nothing, which is what cuts the chain. */
  readonly cut = new Cell(false);
  private readonly tasks: Map<DerivationPlan, Task<SourceParams, unknown>> | undefined;

  /** While `overridden` holds, nothing is asked. */
  constructor(
    private readonly field: FieldNode,
    derivations: readonly DerivationPlan[],
    private readonly overridden: () => boolean,
  ) {
    this.outcome = memo(() => (this.cut.get() ? { failed: true, trace: new Trace() } : decide(field, derivations)));
    for (const derivation of derivations) {
      const { source } = derivation;
      if (!source) continue;
      const task = field.tree.use('asyncSource').start(field, source, () => {
        if (overridden() || this.outcome().winner !== derivation) return undefined;
        return field.parent?.readsAsEmpty() ? PAUSED : this.outcome().params;
      });
      (this.tasks ??= new Map()).set(derivation, task);
    }
  }

  private task(): Task<SourceParams, unknown> | undefined {
    const { winner } = this.outcome();
    return winner && this.tasks?.get(winner);
  }

  /** The derived value, if there is one yet. */
  result(): { readonly value?: unknown } | undefined {
    const answer = this.task()?.current();
    return this.outcome().result ?? (answer?.failure ? undefined : answer);
  }

  pending(): boolean {
    return !!this.tasks && !this.overridden() && !!this.task()?.pending();
  }

  rawErrors(): readonly RawError[] {
    if (this.overridden() || (this.field.plan.settings.excludeValueIfHidden && this.field.isHidden())) return NONE;
    const { failed, winner } = this.outcome();
    if (failed) return [engineError('ruleFailed')];
    return winner?.source ? failureErrors(this.task()?.failure(), winner.source) : NONE;
  }

  retry(): void {
    this.tasks?.forEach((task) => task.retry());
  }

  restart(): void {
    this.cut.set(false);
    this.tasks?.forEach((task) => task.restart());
  }

  unfinished(): Stamp | undefined {
    return [...(this.tasks?.values() ?? NONE)].map((task) => task.unfinished()).find(Boolean);
  }

  /** Whether the value that it should give is not to be had. */
  failed(): boolean {
    return !this.overridden() && (!!this.outcome().failed || !!this.task()?.failure());
  }

  stop(): void {
    this.tasks?.forEach((task) => task.stop());
  }
}
