import type { Signal } from '@angular/core';
import {
  REACTIVE_NODE,
  SIGNAL,
  consumerAfterComputation,
  consumerBeforeComputation,
  getActiveConsumer,
  producerAccessed,
  producerUpdateValueVersion,
  setActiveConsumer,
  type ReactiveNode,
} from '@angular/core/primitives/signals';

// Nodes of Angular's signal graph. Its own get their members one by one, in an order that depends on their use. These
// have them from the start, which takes half the memory and keeps the code that walks the graph to a few shapes.

type Hooks = 'consumerIsAlwaysLive' | 'producerMustRecompute' | 'producerRecomputeValue' | 'consumerMarkedDirty';

/** What Angular reads of a node, with its hooks as methods. @external */
interface GraphNode<T> extends Omit<ReactiveNode, Hooks> {
  consumerIsAlwaysLive: boolean;
  value: T;
  equal(a: T, b: T): boolean;
  producerMustRecompute(): boolean;
  producerRecomputeValue(): void;
  consumerMarkedDirty(): void;
}

const Base = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: { ...REACTIVE_NODE, equal: Object.is },
}) as unknown as new <T>() => GraphNode<T>;

/** The consumer of ours that is running, and the number of that run. */
let running: Consumer | undefined;
let run = 0;
let runs = 0;

/** What others can depend on. */
export class Producer<T> extends Base<T> {
  private readIn = 0;

  constructor(value: T) {
    super();
    this.value = value;
    this.version = this.lastCleanEpoch = 0 as ReactiveNode['version'];
    this.dirty = false;
    this.consumers = this.consumersTail = undefined;
  }

  /** Makes it a dependency of what is running. Angular would keep a link for each read, until the reader is watched. */
  track(): void {
    // The first link is to the revision, which every memo inside has read too.
    const isLinked =
      getActiveConsumer() === running &&
      (this.readIn === (this.readIn = run) || (running.producersTail && running.producers?.producer === this));
    if (!isLinked) producerAccessed(this);
  }
}

/** What a computation is about. It is given this, and depends on its revision whatever else it reads. */
interface Subject {
  readonly tree: { readonly revision: { get(): unknown } };
}

export class Consumer<T = unknown> extends Producer<T> {
  constructor(
    private readonly work: (subject: never) => T,
    private readonly subject?: Subject,
  ) {
    super(undefined as T);
    this.producers = this.producersTail = undefined;
    this.recomputing = false;
  }

  /** Runs its work, and from then on depends on what that has read. */
  compute(): T {
    const { work, subject } = this;
    const outer = running;
    const outerRun = run;
    const consumer = consumerBeforeComputation(this);
    running = this as Consumer;
    run = ++runs;
    try {
      subject?.tree.revision.get();
      return work(subject as never);
    } finally {
      running = outer;
      run = outerRun;
      consumerAfterComputation(this, consumer);
    }
  }
}

const DONE = 0;
/** Its value is what was thrown. */
const FAILED = 1;
const UNSET = 2;
const COMPUTING = 3;

/** The node of a {@link memo}. @shownAs nothing */
export class Memo<T> extends Consumer<T> {
  private state = UNSET;

  constructor(work: (subject: never) => T, equal: (a: T, b: T) => boolean, subject?: Subject) {
    super(work, subject);
    this.equal = equal;
    this.dirty = true;
  }

  override producerMustRecompute(): boolean {
    return this.state >= UNSET;
  }

  override producerRecomputeValue(): void {
    const before = this.state;
    if (before === COMPUTING) throw new Error('Detected cycle in computations.');
    const consumer = setActiveConsumer(null);
    this.state = COMPUTING;
    try {
      const value = this.compute();
      this.state = DONE;
      if (before === DONE && this.equal(this.value, value)) return;
      this.value = value;
    } catch (error) {
      this.state = FAILED;
      this.value = error as T;
    } finally {
      setActiveConsumer(consumer);
    }
    this.version++;
  }

  read(): T {
    producerUpdateValueVersion(this);
    this.track();
    if (this.state === FAILED) throw this.value;
    return this.value;
  }
}

/**
 * Makes a signal of a reactive function. With no node of its own, its readers track what the function tracks. So that
 * has to be cheap, and give the same value until one of those changes.
 */
export function asSignal<T>(read: () => T, node: unknown = REACTIVE_NODE): Signal<T> {
  (read as Signal<T>)[SIGNAL] = node;
  return read as Signal<T>;
}

/** Angular's `computed`, in a node of ours. */
export function memo<T, S extends Subject = never>(
  work: (subject: S) => T,
  equal: (a: T, b: T) => boolean = Object.is,
  subject?: S,
): Signal<T> {
  const node = new Memo(work, equal, subject);
  return asSignal(node.read.bind(node), node);
}
