import type { RowConfig } from '../../config/field-config';
import type { Text } from '../../config/text';

/** The add or remove button of an array with a `template`. */
export type ArrayButton = false | { readonly label?: Text; readonly props?: Readonly<Record<string, unknown>> };

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly template?: RowConfig;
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
    reorderable?: boolean;
    duplicable?: boolean;
  }
}
