import type { ResourceRef, Signal } from '@angular/core';
import type {
  FieldContext,
  HttpValidator,
  Params,
  RuleContext,
  ValidatorResult,
  Values,
  ValuesByKey,
} from '../config/context';
import type { FormOutput, FormValue } from './form-value';

/** ng-forge's name for what a condition or a derivation is given. Any other key is a field's. */
export type EvaluationContext<T = unknown, V = Values> = RuleContext<V> & { readonly fieldValue: T } & ValuesByKey<V>;

/** It has to fit a form of any value, so other fields are read with `valueOf`, `groupValue` or `root`. */
type ValidatorContext<T> = FieldContext<T, never>;

/** ng-forge's name for a validator in `customFnConfig.validators`, on a field whose value is a `T`. */
export type CustomValidator<T = unknown> = (context: ValidatorContext<T>, params?: Params) => ValidatorResult;

/** ng-forge's name for a validator in `customFnConfig.asyncValidators` that makes its own resource. */
export interface AsyncCustomValidator<T = unknown, Asked = unknown, Result = unknown> {
  params(context: ValidatorContext<T>, params?: Params): Asked;
  factory(params: Signal<Asked | undefined>): ResourceRef<Result | undefined>;
  onSuccess?(result: Result, context: ValidatorContext<T>): ValidatorResult;
  onError?(error: unknown, context: ValidatorContext<T>): ValidatorResult;
}

/** ng-forge's name for a validator in `customFnConfig.httpValidators`. */
export interface HttpCustomValidator<T = unknown, Result = unknown> {
  request(context: ValidatorContext<T>, params?: Params): ReturnType<HttpValidator['request']>;
  onSuccess(response: Result, context: ValidatorContext<T>): ValidatorResult;
  onError?(error: unknown, context: ValidatorContext<T>): ValidatorResult;
}

/** Those of `ngForgeDefaults` that bear on a value's type. */
interface TypedDefaults {
  dateValues: 'date';
  excludeValueIfDisabled: true;
  excludeValueIfReadonly: true;
}

type OptionsOf<Config> = Config extends { options?: infer Options extends object } ? Options : unknown;

type UnderDefaults<Source> = Source extends readonly unknown[]
  ? { fields: Source; options: TypedDefaults }
  : Omit<Source, 'options'> & {
      options: {
        [Key in keyof TypedDefaults]: OptionsOf<Source> extends Record<Key, infer Own> ? Own : TypedDefaults[Key];
      } & Omit<OptionsOf<Source>, keyof TypedDefaults>;
    };

/** What a form submits under `provideDynamicForm`, from its config or from its `fields`. */
export type InferFormValue<Source> = FormOutput<UnderDefaults<Source>>;

/** Its draft. */
export type InferDraft<Source> = FormValue<UnderDefaults<Source>>;
