import type { CustomFnConfig } from './context';
import type { FieldConfig, ShowErrors, UpdateOn, WrapperConfig } from './field-config';
import type { Validators } from './rules';
import type { Messages } from './text';

/** A form's settings. `createForm`'s override the config's, which override the application's defaults. */
export interface FormOptions {
  readonly showErrors?: ShowErrors;
  readonly updateOn?: UpdateOn;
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
  /** What `submission.action` is given. */
  readonly submitArgument?: 'value' | 'fieldTree';
  /** With `false`, an unknown type, wrapper, action or path is a warning. */
  readonly strict?: boolean;
  /** Origins besides the page's own that requests may go to. Only the application can grant them, never a config. */
  readonly allowedOrigins?: readonly string[];
  readonly timeZone?: string;
  readonly dir?: 'ltr' | 'rtl';
  readonly idPrefix?: string;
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
}

/** A config as TypeScript sees a JSON file: its words are mere strings, and `false` is a boolean. It is checked when it is compiled. */
export interface JsonConfig {
  readonly fields: readonly { readonly type: string }[];
}

/** `T` if it is such a config or a signal of one, so that one which is written in place is still held to {@link FormConfig}. */
export type IfJson<T> = (T extends () => infer Config ? Config : T) extends { fields: readonly { type: infer Type }[] }
  ? string extends Type
    ? T
    : never
  : never;
