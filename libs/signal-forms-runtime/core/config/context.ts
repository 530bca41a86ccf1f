import type { Subscribable } from '../data/eventual';
import type { ResourceRef, Signal } from '@angular/core';
import type { Eventual } from '../data/eventual';
import type { Field } from './field';
import type { Form } from './form';
import type { ErrorInput } from './text';

/** A form's value when its shape is not known. */
export type Values = Record<string, unknown>;

/**
 * A function whose parameters are compared both ways, as a method's are. A function written for one form's value,
 * or for Angular's `AbstractControl`, then fits a config that cannot name that type.
 */
export type Callback<Args extends unknown[], Result> = { call(...args: Args): Result }['call'];

/** A field's state as rules see it. Reading a flag makes the rule depend on it. */
export type FieldFlags = Readonly<
  Record<
    'touched' | 'dirty' | 'pristine' | 'valid' | 'invalid' | 'pending' | 'hidden' | 'readonly' | 'disabled',
    boolean
  >
>;

/** What a condition or a derivation is given. A rule depends on exactly what it reads from here. */
export interface RuleContext<V = Values> {
  /** The row inside an array, the group for a derivation inside a group, else the whole form. */
  readonly formValue: V;
  readonly rootFormValue: V;
  /** The nearest group or row. */
  readonly groupValue: Values;
  /** The group or row around `groupValue`. */
  readonly parentValue: Values | undefined;
  readonly fieldValue: unknown;
  readonly fieldPath: string;
  readonly fieldState: FieldFlags;
  readonly formFieldState: Readonly<Record<string, FieldFlags>>;
  readonly externalData: Values;
  readonly arrayIndex: number | undefined;
  readonly arrayPath: string | undefined;
  readonly locale: string;
}

/** What an async function is given: plain snapshots, and a signal that fires when the answer is no longer wanted. */
export interface AsyncContext<V = Values> extends RuleContext<V> {
  readonly abortSignal: AbortSignal;
}

/** What a named validator is given. It mirrors Angular's `FieldContext`, with dotted paths. */
export interface FieldContext<T = unknown, V = Values> extends RuleContext<V> {
  readonly value: () => T;
  readonly state: Field;
  valueOf(path: string): unknown;
  stateOf(path: string): Field;
  /** ng-forge's way to other fields: `root()['city'].value()`. Not on `/lean`. */
  root(): FieldBranch;
}

/** A field's own fields by key, its value, and on a call its state. */
type FieldBranch = { readonly [key: string]: FieldBranch } & { (): Field; value(): unknown };

/** The form's values under their keys, as ng-forge's reference reads them off a context. `/lean` has none. */
export type ValuesByKey<V> = Readonly<Partial<Omit<V, keyof FieldContext | keyof AsyncContext>>>;

// With an index signature, a function that is written for a narrower `RuleContext` would no longer fit.
type Keyed<Context, V> = string extends keyof V ? Context : Readonly<Context & ValuesByKey<V>>;

/** The `params` of a validator's entry in the config. */
export type Params = Readonly<Record<string, unknown>>;

/** An error from a validator. On a group, an array or the form, `path` sends it to a field below. */
type ValidatorError = ErrorInput | (ErrorInput & { readonly path?: string; readonly [param: string]: unknown });

/** No error, one error or several. */
export type ValidatorResult = ValidatorError | readonly ValidatorError[] | null | undefined;

/** A Reactive Forms `ValidatorFn`. Its control is an `AbstractControl` that cannot be changed. */
export type ControlValidator = (control: never) => object | null;

/** A validator in `customFnConfig.validators`, or given inline as `fn`. */
export type NamedValidator<V = Values> = Callback<[context: FieldContext<unknown, V>, params: Params], ValidatorResult>;

/** An async validator that makes its own Angular resource. */
export interface ResourceValidator<V = Values> {
  params(context: FieldContext<unknown, V>, params: Params): unknown;
  factory(params: Signal<unknown>): ResourceRef<unknown>;
  onSuccess?(result: unknown, context: FieldContext<unknown, V>): ValidatorResult;
  onError?(error: unknown, context: FieldContext<unknown, V>): ValidatorResult;
}

/** A validator in `customFnConfig.asyncValidators`, or given inline as `fn`. */
export type NamedAsyncValidator<V = Values> =
  | ResourceValidator<V>
  | Callback<[context: FieldContext<unknown, V> & AsyncContext<V>, params: Params], Eventual<ValidatorResult>>;

/** A validator that asks a server. `request` returns `undefined` to ask nothing. */
export interface HttpValidator<V = Values> {
  request(
    context: FieldContext<unknown, V>,
    params: Params,
  ): string | { url: string; method?: string; body?: unknown; headers?: Record<string, string> } | undefined;
  onSuccess(response: unknown, context: FieldContext<unknown, V>): ValidatorResult;
  onError?(error: unknown, context: FieldContext<unknown, V>): ValidatorResult;
}

/** What an option source is asked for. */
export interface OptionsQuery {
  readonly search?: string;
  /** Counted from 1. */
  readonly page?: number;
  readonly pageSize?: number;
  readonly offset?: number;
  readonly cursor?: unknown;
  /** For `resolve`: the chosen values that need a label. */
  readonly values?: readonly unknown[];
}

/** A source in `customFnConfig.optionSources`. `params` holds the evaluated `optionsFrom.params`. */
export type OptionSource<V = Values> = Callback<
  [context: AsyncContext<V> & OptionsQuery & { readonly params: Params }],
  Eventual<unknown>
>;

/** Sends one file and gives the reference to store. `onProgress` takes a share from 0 to 1. */
export type Uploader = (
  file: File,
  context: { readonly abortSignal: AbortSignal; onProgress(share: number): void },
) => Eventual<unknown>;

/** What an action is given. */
export interface ActionContext {
  readonly form: Form;
  readonly field: Field;
  readonly value: unknown;
  readonly event: unknown;
}

/** Something that a button, an event or a condition sets off. */
export type Action = Callback<[context: ActionContext], unknown>;

/** The functions that a config may name. */
export interface CustomFnConfig<V = Values> {
  readonly customFunctions?: Readonly<Record<string, Callback<[context: Keyed<RuleContext<V>, V>], unknown>>>;
  readonly derivations?: Readonly<Record<string, Callback<[context: Keyed<RuleContext<V>, V>], unknown>>>;
  readonly asyncConditions?: Readonly<
    Record<string, Callback<[context: Keyed<AsyncContext<V>, V>], Eventual<unknown>>>
  >;
  readonly asyncDerivations?: Readonly<
    Record<string, Callback<[context: Keyed<AsyncContext<V>, V>], Eventual<unknown>>>
  >;
  readonly validators?: Readonly<Record<string, NamedValidator<V>>>;
  readonly asyncValidators?: Readonly<Record<string, NamedAsyncValidator<V>>>;
  readonly httpValidators?: Readonly<Record<string, HttpValidator<V>>>;
  readonly validatorFactories?: Readonly<Record<string, (...args: never[]) => ControlValidator>>;
  /** Angular's own, for a `ValidatorFn` that uses `instanceof`. The main entry and `withReactiveForms()` give them. */
  readonly controlClasses?: Readonly<Partial<Record<'FormControl' | 'FormGroup' | 'FormArray', object>>>;
  readonly expressionFunctions?: Readonly<Record<string, (...args: never[]) => unknown>>;
  readonly optionSources?: Readonly<Record<string, OptionSource<V> | Subscribable<unknown>>>;
  readonly uploaders?: Readonly<Record<string, Uploader>>;
  readonly actions?: Readonly<Record<string, Action>>;
}
