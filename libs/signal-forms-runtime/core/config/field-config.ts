import type { Signal } from '@angular/core';
import type { Field } from '../api/field';
import type { Callback, OptionSource } from './context';
import type { ActionRef, Condition, HttpConfig, Logic, RuleFn, RuleSetUse, Schemas, Validators } from './rules';
import type { Messages, Text } from './text';

/** When an edit reaches the value. */
export type UpdateOn = 'change' | 'blur' | 'submit' | { readonly debounceMs: number };

/** When a field's errors are shown. A submit or Next shows all that it checked, whatever this says. */
export type ShowErrors = 'touched' | 'dirty' | 'idle' | 'submitted' | 'always' | Callback<[field: Field], boolean>;

/** Columns of twelve, or columns by the form's own width. */
export type Col = number | Readonly<Partial<Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>>>;

/** A choice in full. */
export interface OptionConfig {
  readonly value: unknown;
  readonly label?: Text;
  readonly description?: Text;
  readonly group?: Text;
  readonly icon?: string;
  readonly color?: string;
  readonly disabled?: boolean;
}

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

/** In a pattern `0` is a digit, `A` and `a` a letter, `*` either, `[…]` optional, and `\` escapes. */
export type Mask =
  string | { readonly pattern?: string; readonly expression?: string; readonly store?: 'raw' | 'masked' };

/** Where a file field sends its files: a request, or a name in `customFnConfig.uploaders`. */
export interface UploadConfig {
  readonly http?: HttpConfig;
  readonly name?: string;
  /** An expression over `response` that gives the file's `ref`. */
  readonly valueExpression?: string;
  readonly timeoutMs?: number;
}

/** A component around a field. The other keys are its inputs. */
export interface WrapperConfig {
  readonly type: string;
  readonly [input: string]: unknown;
}

/** Something drawn inside an input, before or after the text. */
export interface AddonConfig {
  readonly slot: 'prefix' | 'suffix';
  readonly type: string;
  readonly className?: string;
  readonly hidden?: boolean | Signal<boolean>;
  readonly disabled?: boolean | Signal<boolean>;
  readonly text?: Text;
  readonly label?: Text;
  readonly ariaLabel?: Text;
  readonly icon?: string;
  readonly preset?: 'clear' | 'reset' | 'paste' | 'copy' | 'toggle-password-visibility';
  readonly actionRef?: string;
  readonly action?: ActionRef;
  readonly [input: string]: unknown;
}

/** The add or remove button of an array with a `template`. */
export type ArrayButton = false | { readonly label?: Text; readonly props?: Readonly<Record<string, unknown>> };

/** A row: a list of fields for an object, or one field for a primitive. */
export type RowConfig = FieldConfig | readonly FieldConfig[];

/** Any entry of `fields`: a value, a container, a text or a button. `type` decides which keys apply. */
export interface FieldConfig {
  readonly type: string;
  readonly key?: string;

  readonly label?: Text;
  readonly labelHtml?: Text;
  readonly placeholder?: Text;
  readonly props?: Readonly<Record<string, unknown>>;
  readonly meta?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly className?: string;
  readonly col?: Col;
  readonly tabIndex?: number;
  readonly wrappers?: readonly WrapperConfig[] | null;
  readonly skipAutoWrappers?: boolean;
  readonly skipDefaultWrappers?: boolean;
  readonly addons?: readonly AddonConfig[];

  readonly hidden?: Condition;
  readonly disabled?: Condition;
  readonly readonly?: Condition;
  readonly required?: Condition;
  readonly logic?: readonly Logic[];
  readonly derivation?: string | RuleFn;
  readonly on?: Readonly<Record<string, ActionRef>>;

  readonly value?: unknown;
  readonly nullable?: boolean;
  /** Used by rules, never submitted. */
  readonly transient?: boolean;
  /**
   * `emptyValues` for this field alone. A group or an array is empty while nobody has entered anything in it, and with `'omit'` or `'null'`
   * no rule on it or inside it applies meanwhile.
   */
  readonly whenEmpty?: 'keep' | 'omit' | 'null';
  /** Gives the value when a load or a payload lacks it. An expression over `loaded`, what came for the group or row. */
  readonly loadExpression?: string;
  readonly updateOn?: UpdateOn;
  readonly excludeValueIfHidden?: boolean;
  readonly excludeValueIfDisabled?: boolean;
  readonly excludeValueIfReadonly?: boolean;

  readonly email?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string | RegExp;
  readonly validators?: Validators;
  readonly asyncValidators?: Validators;
  /** The debounce of `asyncValidators`. */
  readonly debounceMs?: number;
  readonly validationMessages?: Messages;
  readonly validateWhenHidden?: boolean;
  readonly validateWhenDisabled?: boolean;
  readonly schema?: Schemas;
  readonly schemas?: readonly RuleSetUse[];
  readonly showErrors?: ShowErrors;
  readonly errorDisplay?: 'first' | 'all';

  readonly options?: readonly (OptionConfig | string | number | boolean | null)[];
  readonly optionsFrom?: OptionsFrom;
  /** A path in an object value, or a function, that says when two choices are the same. */
  readonly compareBy?: string | Callback<[a: unknown, b: unknown], boolean>;
  readonly mask?: Mask;
  readonly minDate?: string | Date | null;
  readonly maxDate?: string | Date | null;
  readonly startAt?: string | Date | null;
  readonly minValue?: number;
  readonly maxValue?: number;
  readonly step?: number;
  readonly accept?: string | readonly string[];
  readonly multiple?: boolean;
  readonly upload?: UploadConfig;

  /** A container's fields. For an array, its starting rows. */
  readonly fields?: readonly RowConfig[];
  /** For a variant: the field whose value picks one of `cases`. */
  readonly by?: string;
  readonly cases?: Readonly<Record<string, readonly FieldConfig[]>>;

  readonly template?: RowConfig;
  readonly addButton?: ArrayButton;
  readonly removeButton?: ArrayButton;
  readonly rowKey?: string;
  readonly rowSchema?: Schemas;
  readonly reorderable?: boolean;
  readonly duplicable?: boolean;
  readonly layout?: 'cards' | 'table';
  /** The rows stand for an object: these two fields of a row hold an entry's key and value. */
  readonly asRecord?: { readonly key: string; readonly value: string };

  readonly arrayKey?: string;
  readonly index?: number;
  readonly action?: ActionRef;
  /** The button passes the submit gate before its action runs. */
  readonly validate?: boolean;
  readonly event?: new (...args: never[]) => object;
  readonly eventArgs?: readonly unknown[];
}
