import { signal, type WritableSignal } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';

/** A value that becomes a signal when something first tracks it. Most of a large form's state never is. */
export class Cell<T> {
  private tracked: WritableSignal<T> | undefined = undefined;

  constructor(private current: T) {}

  get(): T {
    if (this.tracked) return this.tracked();
    return getActiveConsumer() ? (this.tracked = signal(this.current))() : this.current;
  }

  /** Reads without tracking. */
  peek(): T {
    return this.current;
  }

  set(value: T): void {
    this.current = value;
    this.tracked?.set(value);
  }
}
