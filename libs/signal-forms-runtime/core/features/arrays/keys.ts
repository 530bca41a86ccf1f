import type { RowConfig, Use } from '../../config/field-config';
import type { Text } from '../../config/text';
import { type Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan } from '../../kernel/compile/plan';

/** The add or remove button of an array with a `template`. */
export type ArrayButton = false | { readonly label?: Text; readonly props?: Readonly<Record<string, unknown>> };

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly template?: RowConfig | Use;
    /** A row's heading and name. Its `{{ expressions }}` read the row's own fields. */
    readonly rowLabel?: Text;
    readonly addButton?: ArrayButton;
    readonly removeButton?: ArrayButton;
    readonly rowKey?: string;
    readonly reorderable?: boolean;
    readonly duplicable?: boolean;
    readonly layout?: 'cards' | 'table';
    /** The rows stand for an object: these two fields of a row hold an entry's key and value. */
    readonly asRecord?: { readonly key: string; readonly value: string };

    readonly arrayKey?: string;
    readonly index?: number;
  }
  interface LiveConfig {
    readonly template?: RowConfig;
  }
}

export type RowVerb = 'add' | 'prepend' | 'insert' | 'remove' | 'pop' | 'shift';

/** A button that adds or removes a row. */
export interface RowButtonPlan {
  readonly verb: RowVerb;
  /** Where `insert` puts its row. */
  readonly index: number | undefined;
  /** The path of its array, as a bare name. Empty for the array that it stands in. */
  array: readonly string[];
  /** Its place in the array's `templates`. */
  template: number | undefined;
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    rowButton?: RowButtonPlan;
  }
  interface ArrayPlan {
    /** What it makes rows of, where that is not the value as it comes. */
    share?(value: unknown): unknown;
    /** The index of a row's template, or -1 to go by the best fit. */
    pick?(value: unknown, index: number): number;
    /** The templates that buttons have added, by their places. */
    ofButtons?: Map<string, number | undefined>;
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** Of an array in a definition that uses itself: the same array on an earlier level, whose rows it can share. */
    earlierLevel(compilation: Compilation, array: FieldPlan): FieldPlan | undefined;
  }
}
