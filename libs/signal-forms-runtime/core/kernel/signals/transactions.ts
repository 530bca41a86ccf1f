import { untracked } from '@angular/core';
import { consumerDestroy, consumerPollProducersForChange } from '@angular/core/primitives/signals';
import { Consumer } from './graph';

/** Why values are changing. `outside` is a signal that is not the form's. */
export type Cause = 'edit' | 'patch' | 'load' | 'outside';

/** The write that a change goes back to. An answer has the stamp of its request, however late it comes. @shownAs nothing */
export interface Stamp {
  readonly cause: Cause;
  /** The id of that write's transaction. */
  readonly asOf: number;
}

/** Whether a user or a program changed a value, so that what follows from it has to follow. */
export const isChange = ({ cause }: Stamp): boolean => cause === 'edit' || cause === 'patch';

/** What visits a reaction when its turn has come. */
export interface Queue {
  enqueue(reaction: Reaction): void;
}

/** Watches what it has read, and has a step run when that changes. @shownAs nothing */
export class Reaction extends Consumer {
  private due = true;
  private waiting = false;

  constructor(
    private queue: Queue | undefined,
    readonly rank: number | (() => number),
    track: () => unknown,
    private readonly step: () => void,
  ) {
    super(track);
    this.consumerIsAlwaysLive = true;
  }

  override consumerMarkedDirty(): void {
    if (!this.waiting) this.queue?.enqueue(this);
    this.waiting = true;
  }

  visit(): void {
    this.waiting = this.dirty = false;
    if (this.queue && (!this.version++ || consumerPollProducersForChange(this))) {
      this.due = true;
      this.compute();
    }
    if (!this.due || !this.queue) return;
    this.due = false;
    this.step();
  }

  /** Runs the step in this transaction, whether or not what it tracks has changed. */
  again(): void {
    this.due = true;
    this.consumerMarkedDirty();
  }

  stop(): void {
    this.queue = undefined;
    consumerDestroy(this);
  }
}

/** How many times actions and listeners may set each other off before that counts as a loop. */
const MAX_ROUNDS = 100;

/**
 * Brings the rules that have a memory up to date around each write. Signals alone would let them remember only what
 * someone happened to read, and then a drawn form would differ from one that nobody looks at.
 */
export class Transactions implements Queue {
  stamp: Stamp = { cause: 'outside', asOf: 0 };
  /** Counts transactions, so that a step can tell what was written in this one. */
  id = 0;
  private load = this.stamp;
  private open = false;
  private notifying = false;
  private flushPlanned = false;
  private readonly queue: (Reaction[] | undefined)[] = [];
  private lowest = Infinity;
  private queued = 0;
  private afterwards: (() => void)[] = [];
  private readonly waiters = new Set<() => void>();

  constructor(private readonly report: (error: unknown) => void) {}

  /** Makes a write, then runs the steps that it touches, lowest rank first. Inside another it just writes. */
  run(cause: Cause | Stamp, write?: () => void): void {
    if (this.open) return write && untracked(write);
    untracked(() => {
      if (write && this.queued) this.settle('outside');
      try {
        this.settle(cause, write);
      } finally {
        this.notify();
      }
    });
  }

  /** The stamp of a load in this transaction. It is one object, so that the answers to it are delivered together. */
  loading(): Stamp {
    if (this.load.asOf !== this.id)
      this.load = this.stamp.cause === 'load' ? this.stamp : { cause: 'load', asOf: this.id };
    return this.load;
  }

  /** Does a part of the open transaction on behalf of another write. */
  onBehalfOf<T>(stamp: Stamp | undefined, work: () => T): T {
    const outer = this.stamp;
    this.stamp = stamp ?? outer;
    try {
      return work();
    } finally {
      this.stamp = outer;
    }
  }

  /** Catches up with signals that changed outside of a write. */
  flush(): void {
    if (this.queued && !this.open) this.run('outside');
  }

  /** Runs `step` now, in rank order, and again whenever something that `track` read has changed. */
  react(rank: number | (() => number), track: () => unknown, step: () => void): Reaction {
    const reaction = new Reaction(this, rank, track, step);
    reaction.again();
    return reaction;
  }

  /** Runs foreign code once the form is consistent again. */
  after(callback: () => void): void {
    this.afterwards.push(callback);
    if (!this.open) this.run('outside');
  }

  /** Resolves when `done` holds, which is asked after each transaction. */
  until(done: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!done()) return;
        this.waiters.delete(check);
        resolve();
      };
      this.waiters.add(check);
      this.run('outside');
    });
  }

  enqueue(reaction: Reaction): void {
    const rank = typeof reaction.rank === 'number' ? reaction.rank : reaction.rank();
    (this.queue[rank] ??= []).push(reaction);
    this.lowest = Math.min(this.lowest, rank);
    this.queued++;
    if (this.open || this.flushPlanned) return;
    this.flushPlanned = true;
    queueMicrotask(() => {
      this.flushPlanned = false;
      this.flush();
    });
  }

  private settle(cause: Cause | Stamp, write?: () => void): void {
    this.open = true;
    this.id++;
    this.stamp = typeof cause === 'string' ? { cause, asOf: this.id } : cause;
    try {
      write?.();
    } finally {
      while (this.queued) {
        const reactions = this.queue[this.lowest];
        if (!reactions) {
          this.lowest++;
          continue;
        }
        this.queue[this.lowest] = undefined;
        this.queued -= reactions.length;
        for (const reaction of reactions) this.guarded(() => reaction.visit());
      }
      this.lowest = Infinity;
      this.open = false;
    }
  }

  private notify(): void {
    if (this.notifying) return;
    this.notifying = true;
    for (let round = 0; this.afterwards.length; round++) {
      const callbacks = this.afterwards;
      this.afterwards = [];
      if (round < MAX_ROUNDS) for (const callback of callbacks) this.guarded(callback);
      else this.report(new Error(`Actions and listeners set each other off ${MAX_ROUNDS} times, and were stopped.`));
    }
    for (const check of this.waiters) this.guarded(check);
    this.notifying = false;
  }

  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(error);
    }
  }
}
