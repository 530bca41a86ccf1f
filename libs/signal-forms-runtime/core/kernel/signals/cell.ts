import type { Signal } from '@angular/core';
import {
  SIGNAL,
  SIGNAL_NODE,
  getActiveConsumer,
  signalGetFn,
  signalSetFn,
  type SignalNode,
} from '@angular/core/primitives/signals';

/**
 * A value that becomes a signal when something first tracks it. Most of a large form's state never is, and a bare
 * signal node has none of the closures that `signal()` makes.
 *
 * @shownAs nothing
 */
export class Cell<T> {
  private node: SignalNode<T> | undefined = undefined;

  constructor(private current: T) {}

  get(): T {
    if (!this.node) {
      if (!getActiveConsumer()) return this.current;
      this.node = Object.create(SIGNAL_NODE) as SignalNode<T>;
      this.node.value = this.current;
    }
    return signalGetFn(this.node);
  }

  /** Reads without tracking. */
  peek(): T {
    return this.current;
  }

  set(value: T): void {
    this.current = value;
    if (this.node) signalSetFn(this.node, value);
  }
}

/**
 * Makes a signal of a reactive function, with no node of its own: its readers track what the function tracks. So the
 * function has to be cheap, and give the same value until one of those changes.
 */
export function asSignal<T>(read: () => T): Signal<T> {
  return Object.assign(read, { [SIGNAL]: SIGNAL_NODE });
}
