import type { SubmitResult } from '../../config/form';
import { NONE, contentKey, deepEqual, isRecord } from '../../data/values';
import { Submission, type SubmitRun } from '../../kernel/form/submission';
import { changesOf } from '../../kernel/tree/changes';
import type { FormPart } from '../../kernel/tree/feature';
import type { Tree } from '../../kernel/tree/tree';
import { isLateAnswer, recordKeys } from '../records/record-key';
import { Attempt, mayBeStored } from './attempts';
import { TYPING_MS, conflictsOf, type FieldConflicts } from './conflicts';
import { Merge } from './merge';
import { guardSideEffects } from './side-effects';

declare module '../../kernel/tree/feature' {
  interface FormPart {
    /** A newer record has moved the baseline. */
    onRebase?(): void;
  }
}

/** Takes newer versions of a form's record in. */
export class Rebaser implements FormPart {
  /** The submits that the server may have stored without the form knowing, the latest first. */
  private attempts: Attempt[] = [];
  private isBound = false;
  private lastEdit = -Infinity;
  private carried: FieldConflicts[] = [];

  constructor(private readonly tree: Tree) {}

  take(given: unknown, mayLoad?: boolean): void {
    const { tree } = this;
    if (!isRecord(given)) throw new TypeError(`A record is an object of keys, not ${contentKey(given).slice(0, 40)}.`);
    const [key, current] = recordKeys(tree, given);
    const isOther = mayLoad && (key !== current || !(key ?? this.isBound));
    this.isBound ||= !!mayLoad;
    if (isOther) return tree.form.load(given);
    if (isLateAnswer(tree, given)) return;
    const record = tree.admit(tree.root, given);
    const submission = tree.part(Submission);
    const wasTyping = tree.clock.now() - this.lastEdit < TYPING_MS;
    tree.write('load', () => {
      const merge = new Merge(tree, this.attempts);
      tree.write('load', () => merge.take(tree.root, record));
      // If an action fails after `markSaved`, the form goes back to before this too.
      for (const run of submission.acted()) {
        const { undo } = run;
        run.undo &&= () => (undo?.(), tree.afterWrite(() => this.take(record)));
      }
      tree.baselineChanged();
      if (!merge.moved.size) return;
      tree.loaded = undefined;
      guardSideEffects(merge);
      for (const { overtaken, sent } of this.attempts)
        for (const field of merge.moved) if (overtaken.add(field) && field.role === 'value') sent.delete(field);
      const typedIn = wasTyping && tree.events.focused && conflictsOf(tree.events.focused);
      if (typedIn) typedIn.typingUntil = tree.clock.now() + TYPING_MS;
      tree.baselineChanged();
      tree.transactions.after(() => {
        // The same changes, made again later, are not the ones that have now been stored.
        const { unconfirmed } = submission;
        if (unconfirmed && !deepEqual(unconfirmed.changes, changesOf(unconfirmed.scope)))
          submission.unconfirmed = undefined;
        tree.tell('onRebase');
      });
    });
  }

  onChange(): void {
    if (this.tree.transactions.stamp.cause === 'edit') this.lastEdit = this.tree.clock.now();
  }

  onAction(run: SubmitRun): void {
    if (this.tree.environment.passive) return;
    const attempt = new Attempt(run);
    // One that is tried again and again counts once.
    const [last] = this.attempts;
    const isRepeat = last?.run.edits === run.edits && last.run.scope === run.scope && !last.overtaken.size;
    this.attempts = [attempt, ...this.attempts.filter((other) => other.run.epoch === run.epoch)];
    void run.result?.then((result: SubmitResult) => {
      attempt.isLost = mayBeStored(result);
      const ended = (other: Attempt): boolean =>
        result.ok ? !run.scope.parent || other === attempt : other === (attempt.isLost ? isRepeat && last : attempt);
      this.attempts = this.attempts.filter((other) => !ended(other) || (other.run.edits ?? 0) > (run.edits ?? 0));
    });
  }

  afterLoad(): void {
    this.attempts = [];
  }

  onNewPlan(): void {
    this.tree.root.walk((field) => this.carried.push(...[conflictsOf(field) ?? NONE].flat()));
  }

  onStart(): void {
    for (const conflicts of this.carried.splice(0)) if (conflicts.field.alive) conflicts.start();
  }
}
