import type { Signal } from '@angular/core';
import type { Callback } from './context';
import type { Field } from './field';
import type { ActionRef, Condition, Validators } from './rules';
import type { Messages, Text } from './text';

/** When an edit reaches the value. */
export type UpdateOn = 'change' | 'blur' | 'submit' | { readonly debounceMs: number };

/** When a field's errors are shown. A submit or Next shows all that it checked, whatever this says. */
export type ShowErrors = 'touched' | 'dirty' | 'idle' | 'submitted' | 'always' | Callback<[field: Field], boolean>;

/** Columns of twelve, or columns by the form's own width. */
export type Col = number | Readonly<Partial<Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>>>;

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

  readonly value?: unknown;
  readonly nullable?: boolean;
  readonly multiple?: boolean;
  /** Used by rules, never submitted. */
  readonly transient?: boolean;
  readonly updateOn?: UpdateOn;
  readonly excludeValueIfHidden?: boolean;
  readonly excludeValueIfDisabled?: boolean;
  readonly excludeValueIfReadonly?: boolean;

  readonly email?: boolean;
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
  readonly showErrors?: ShowErrors;
  readonly errorDisplay?: 'first' | 'all';

  /** A container's fields. For an array, its starting rows. */
  readonly fields?: readonly RowConfig[];
}

/** Refers to something that the config writes once, by its name. */
export interface Use {
  readonly use: string;
}

/** An entry in a running form. A feature narrows the keys in which it has put something in place of a {@link Use}. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface LiveConfig extends FieldConfig {}
