import type { FieldConfig, FormConfig, FormOptions } from 'signal-forms-runtime/core';
import type { Keys } from './parts';

/** What the checker and an editor know of one feature. */
export interface Description {
  readonly field?: Partial<Keys<FieldConfig>>;
  readonly options?: Partial<Keys<FormOptions>>;
  readonly config?: Partial<Keys<FormConfig>>;
  /** Names for several types that take the same keys, each with the wider family that it is in. The widest is `anyField`. */
  readonly families?: Readonly<Record<string, string>>;
  /** Its field types, each with its family. */
  readonly types?: Readonly<Record<string, string>>;
  /** The keys that it gives to a type or to a family. */
  readonly keysOf?: Readonly<Record<string, readonly (keyof FieldConfig)[]>>;
}
