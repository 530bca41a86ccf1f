import type { Field } from 'signal-forms-runtime/core';

/** How `sfControl` reaches one sort of control. */
export interface BoundView {
  /** Gives it a value that it does not show yet. */
  write?(value: unknown): void;
  /** Gives it the rest of the field's state. Reactive. */
  show(field: Field): void;
  /** The field has been loaded or reset, and what was typed must go even if the value is the same. */
  reset?(): void;
  /** Why its text is no value. Reactive. */
  parseErrors?(): readonly object[] | null;
  focus?(): void;
}

/** What a control tells its field. */
export interface Entries {
  edit(value: unknown): void;
  leave(): void;
}
