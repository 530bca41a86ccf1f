import type { Callback, CustomFnConfig, Values } from './context';
import type { FieldConfig, ShowErrors, UpdateOn, WrapperConfig } from './field-config';
import type { RuleSet, Schemas, Validators } from './rules';
import type { Messages } from './text';

/** Where drafts are kept. `localStorage` and `sessionStorage` fit. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps the draft in a storage while the user works. */
export interface PersistOptions {
  readonly key: string;
  /** `'local'` by default. */
  readonly storage?: 'local' | 'session' | DraftStorage;
  /** `'auto'` by default. With `'ask'`, the application calls `form.savedDraft.restore()`. */
  readonly restore?: 'auto' | 'ask';
  readonly maxAgeMs?: number;
}

/** Brings a draft from the version before up to version `to`. */
export interface Migration {
  readonly to: number;
  /** Old path to new path. `*` stands for every row. */
  readonly rename?: Readonly<Record<string, string>>;
  readonly migrate?: Callback<[value: Values], Values>;
}

/** A form's settings. `createForm`'s override the config's, which override the application's defaults. */
export interface FormOptions {
  readonly showErrors?: ShowErrors;
  readonly updateOn?: UpdateOn;
  readonly emptyValues?: 'keep' | 'omit' | 'null';
  /** With `'kept'`, what still equals the loaded record is submitted exactly as the record had it. */
  readonly loadedValues?: 'completed' | 'kept';
  readonly mode?: 'edit' | 'display';
  readonly disabled?: boolean;
  readonly excludeValueIfHidden?: boolean;
  readonly excludeValueIfDisabled?: boolean;
  readonly excludeValueIfReadonly?: boolean;
  readonly validateWhenHidden?: boolean;
  readonly validateWhenDisabled?: boolean;
  readonly validateWhenReadonly?: boolean;
  /** What rules read from a hidden field. */
  readonly hiddenValues?: 'empty' | 'kept';
  /** Whether a date field holds `'2026-03-09'` or a `Date` at local midnight. */
  readonly dateValues?: 'string' | 'date';
  /** What `submission.action` is given. */
  readonly submitArgument?: 'value' | 'fieldTree';
  /** With `false`, an unknown type, wrapper, action or path is a warning. */
  readonly strict?: boolean;
  readonly submitButton?: { readonly disableWhenInvalid?: boolean; readonly disableWhileSubmitting?: boolean };
  readonly nextButton?: { readonly disableWhenPageInvalid?: boolean; readonly disableWhileSubmitting?: boolean };
  readonly initialPage?: number | { readonly index: number; readonly validate?: boolean };
  /** Origins besides the page's own that requests may go to. Only the application can grant them, never a config. */
  readonly allowedOrigins?: readonly string[];
  readonly timeZone?: string;
  readonly dir?: 'ltr' | 'rtl';
  /** With `false`, the application overrules a config that asks for it. */
  readonly persist?: PersistOptions | false;
  readonly idPrefix?: string;
  readonly emitFormValueOnEvents?: boolean;
  /** Accepted for ng-forge configs. Derivations need no passes here. */
  readonly maxDerivationIterations?: number;
  /** Accepted for ng-forge configs. Only the current page is drawn. */
  readonly pagePreloadWindow?: number;
  /** Accepted for ng-forge configs. Large forms are always drawn in slices. */
  readonly fieldWindowing?: boolean | { readonly eager?: number; readonly placeholderHeight?: string };
}

/** A form, as a TypeScript object or parsed from JSON. */
export interface FormConfig {
  readonly $schema?: string;
  readonly fields: readonly FieldConfig[];
  readonly options?: FormOptions;
  readonly schema?: Schemas;
  readonly schemas?: readonly RuleSet[];
  /** A JSON Schema that the submitted value must meet too. Its validator is loaded only for configs that have one. */
  readonly jsonSchema?: unknown;
  readonly validators?: Validators;
  readonly asyncValidators?: Validators;
  readonly defaultValidators?: Validators;
  readonly defaultValidationMessages?: Messages;
  readonly defaultProps?: Readonly<Record<string, unknown>>;
  readonly defaultWrappers?: readonly WrapperConfig[] | null;
  readonly customFnConfig?: CustomFnConfig;
  /** Values or signals, by name. */
  readonly externalData?: Readonly<Record<string, unknown>>;
  readonly submission?: { readonly action: (value: never) => unknown };
  readonly version?: number;
  readonly migrations?: readonly Migration[];
}

/** ng-forge's choices, for configs that were written for it. */
export const ngForgeDefaults = {
  excludeValueIfDisabled: true,
  excludeValueIfReadonly: true,
  validateWhenReadonly: false,
  hiddenValues: 'kept',
  dateValues: 'date',
  submitArgument: 'fieldTree',
  strict: false,
  submitButton: { disableWhenInvalid: true, disableWhileSubmitting: true },
  nextButton: { disableWhenPageInvalid: true, disableWhileSubmitting: true },
} as const satisfies FormOptions;
