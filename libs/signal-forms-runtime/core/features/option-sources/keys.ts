import type { OptionSource } from '../../config/context';
import type { HttpConfig } from '../../config/rules';

/** Where a list of items comes from: exactly one of `name`, `fn`, `http` and `expression`. */
export interface ItemSource {
  readonly name?: string;
  readonly fn?: OptionSource;
  /** Expressions, for `name` and `fn`. While one is empty, nothing is asked. */
  readonly params?: Readonly<Record<string, string>>;
  readonly http?: HttpConfig;
  readonly expression?: string;
  /** The path to the list in the answer. */
  readonly items?: string;
}

/** Options that are computed or fetched. */
export interface OptionsFrom extends ItemSource {
  /** Paths in an item. */
  readonly label?: string;
  readonly description?: string;
  readonly group?: string;
  /** A path in an item, or several to hoist into an object. By default the item itself. */
  readonly value?: string | readonly string[];
  readonly slice?: readonly [start: number, end?: number];
  /** An expression over `option`, the item. */
  readonly filter?: string;
  readonly search?: { readonly minLength?: number; readonly debounceMs?: number };
  readonly pageSize?: number;
  /** Paths in the answer. */
  readonly total?: string;
  readonly nextCursor?: string;
  /** Finds the items of chosen `values` that are on no page yet. */
  readonly resolve?: ItemSource;
  readonly position?: 'before' | 'after';
  readonly autoSelectFirst?: boolean;
  readonly debounceMs?: number;
  readonly timeoutMs?: number;
  readonly onFailure?: 'block' | 'pass';
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly optionsFrom?: OptionsFrom;
  }
}
