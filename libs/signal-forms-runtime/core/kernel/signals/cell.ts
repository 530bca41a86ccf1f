import { getActiveConsumer, signalSetFn } from '@angular/core/primitives/signals';
import { Producer } from './graph';

/**
 * A value that becomes a signal when something first tracks it. Most of a large form's state never is.
 *
 * @shownAs nothing
 */
export class Cell<T> {
  private node: Producer<T> | undefined = undefined;

  constructor(private current: T) {}

  get(): T {
    if (getActiveConsumer()) (this.node ??= new Producer(this.current)).track();
    return this.current;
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
