import type { Choices, Option } from '../../config/field';
import type { Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';

/** What a list needs to know of where its other options come from. */
export interface ListSourcePlan {
  /** They stand before the fixed ones. */
  readonly comesFirst: boolean;
  /** The source narrows its own options by the search text. */
  readonly searches: boolean;
  readonly picksFirst: boolean;
  /** Over `option`, an item. */
  readonly filter: Rule | undefined;
}

/** The options that a field has besides the fixed ones. */
export interface ListSource {
  /** As far as they have been loaded. */
  options(): readonly Option[];
  optionOf(item: unknown): Option;
}

/** The state of a source that has to be asked. */
export interface RemoteList {
  /** All that the list depends on besides search and paging. */
  base(): unknown;
  items(): readonly unknown[];
  status(): ReturnType<Choices['status']>;
  pending(): boolean;
  hasMore(): boolean;
  loadMore(): void;
  lookUp: Choices['lookUp'];
  /** The search text has changed. */
  searched(): void;
  knownItem(value: unknown): unknown;
  includes(value: unknown): boolean | undefined;
  remember(): void;
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Of the two spellings, the one in force: a path in an object value, or a function. */
    compareBy?: unknown;
    /** Its list is in the config. */
    hasFixedOptions?: boolean;
    /** Its list is derived. */
    derivesOptions?: boolean;
    listSource?: ListSourcePlan;
  }
}

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    readonly remote?: RemoteList;
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    listSource(field: FieldNode): ListSource;
  }
}
