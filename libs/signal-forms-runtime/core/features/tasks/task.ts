import { PendingTasks, type Signal } from '@angular/core';
import { firstValue, type Eventual } from '../../data/eventual';
import { deepEqual } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import { isChange, type Reaction, type Stamp } from '../../kernel/signals/transactions';
import type { Running, Tree } from '../../kernel/tree/tree';
import { deliver } from './deliveries';

/** Params that ask nothing for now, and keep the last answer in case the same params come back. */
export const PAUSED = /* @__PURE__ */ Symbol();

/** Tells a task of something that its function has read: how to see that it is unchanged, and which field it is. */
export type Watch = (unchanged: () => boolean, field?: object) => void;

interface TaskSpec<P, R> {
  readonly rank: number;
  readonly timeoutMs: number;
  /** What to ask, or `undefined` for nothing. Tracked, and compared by content. */
  params(): P | undefined | typeof PAUSED;
  debounceMs(params: P, previous: P | undefined): number;
  run(params: P, abortSignal: AbortSignal, watch: Watch): Eventual<R>;
  /** Runs in the transaction that delivers the answer. */
  answered?(answer: Answer<P, R>): void;
}

interface Answer<P, R> {
  readonly params: P;
  readonly value?: R;
  readonly failure?: { readonly error: unknown };
}

interface Request<P> extends Running {
  readonly params: P;
  readonly controller: AbortController;
  /** Resolves when the debounce is over, or the request is aborted. */
  readonly rested: Promise<void>;
}

/** One async rule: the latest request wins, and an answer counts only for the params that it was asked with. @shownAs nothing */
export class Task<P, R> {
  private readonly wanted: Signal<P | undefined | typeof PAUSED>;
  private readonly answer = new Cell<Answer<P, R> | undefined>(undefined);
  /** For a function with no `dependsOn`: one test for each thing that it turned out to read. */
  private readonly watched = new Cell<readonly (() => boolean)[]>([]);
  private readonly reaction: Reaction;

  /** Ends what the last request has left running. It may be called again. */
  declare release?: () => void;
  private request: Request<P> | undefined;
  private previous: P | undefined;
  private stamp: Stamp;
  /** The next request is not debounced, and has the present stamp. */
  private urgent = true;

  constructor(
    private readonly tree: Tree,
    private readonly spec: TaskSpec<P, R>,
  ) {
    this.wanted = memo(() => spec.params(), deepEqual);
    this.stamp = tree.transactions.stamp;
    this.reaction = tree.transactions.react(
      spec.rank,
      () => this.wanted() !== PAUSED && this.stale(),
      () => this.step(),
    );
  }

  /** The answer to what is wanted now. */
  current(): Answer<P, R> | undefined {
    const answer = this.answer.get();
    return answer && deepEqual(answer.params, this.wanted()) && !this.stale() ? answer : undefined;
  }

  /** Pending starts with the debounce, or a quick Enter would submit before the check runs. */
  pending(): boolean {
    const wanted = this.wanted();
    return wanted !== undefined && wanted !== PAUSED && !this.current();
  }

  failure(): { readonly error: unknown } | undefined {
    return this.current()?.failure;
  }

  retry(): void {
    if (this.failure()) this.restart(this.stamp);
  }

  /** The change that still waits for its answer, if there is one. */
  unfinished(): Stamp | undefined {
    return (this.request ?? this.answer.peek()?.failure) && isChange(this.stamp) ? this.stamp : undefined;
  }

  /** Forgets the answer, and asks again at once. */
  restart(stamp = this.tree.transactions.loading()): void {
    this.forget();
    this.stamp = stamp;
    this.urgent = true;
    this.reaction.again();
  }

  stop(): void {
    this.reaction.stop();
    this.abort();
    this.release?.();
  }

  private stale(): boolean {
    return this.watched.get().some((unchanged) => !unchanged());
  }

  private forget(): void {
    this.abort();
    this.release?.();
    this.answer.set(undefined);
    if (this.watched.peek().length) this.watched.set([]);
  }

  private abort(): void {
    if (!this.request) return;
    this.tree.running.delete(this.request);
    this.request.controller.abort();
    this.request.hurry?.();
    this.request = undefined;
  }

  private step(): void {
    const { urgent, tree } = this;
    const params = this.wanted();
    this.urgent = false;
    if (params === PAUSED) return this.abort();
    if (this.current() || (this.request && deepEqual(this.request.params, params) && !this.stale())) return;
    const unfinished = this.unfinished();
    this.forget();
    if (params === undefined) return;

    const { stamp } = tree.transactions;
    // A request that takes another's place also finishes what that one began, unless a later write has changed it.
    if (!urgent && !(unfinished && (stamp.cause === 'outside' || stamp.asOf < unfinished.asOf))) this.stamp = stamp;
    const delay =
      urgent || tree.hurried || this.stamp.cause === 'load' ? 0 : this.spec.debounceMs(params, this.previous);
    let hurry: (() => void) | undefined;
    const rested = new Promise<void>((resolve) => {
      const cancel = delay ? tree.clock.after(delay, resolve) : resolve();
      hurry = () => (cancel?.(), resolve());
    });
    this.previous = params;
    this.request = { params, controller: new AbortController(), rested, hurry };
    tree.running.add(this.request);
    // So that `whenStable()` and server-side rendering wait for it.
    const done = tree.injector?.get(PendingTasks, null)?.add();
    void this.load(this.request).finally(done);
  }

  private async load(request: Request<P>): Promise<void> {
    await request.rested;
    const { tree, spec } = this;
    tree.transactions.flush();
    if (request !== this.request) return;
    const { params, controller } = request;
    const cancelTimeout = tree.clock.after(spec.timeoutMs, () =>
      controller.abort(new Error(`No answer within ${spec.timeoutMs} ms.`)),
    );
    controller.signal.addEventListener('abort', cancelTimeout);
    const watch = (unchanged: () => boolean): void => {
      if (request === this.request) this.watched.set([...this.watched.peek(), unchanged]);
    };
    let answer: Answer<P, R>;
    try {
      answer = { params, value: await firstValue(spec.run(params, controller.signal, watch), controller.signal) };
    } catch (error) {
      answer = { params, failure: { error } };
    }
    cancelTimeout();
    await deliver(tree, this.stamp, () => {
      if (request !== this.request) return;
      tree.running.delete(request);
      this.request = undefined;
      this.answer.set(answer);
      spec.answered?.(answer);
    });
  }
}
