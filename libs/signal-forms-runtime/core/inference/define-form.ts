import type { Callback, CustomFnConfig } from '../config/context';
import type { FieldConfig } from '../config/field-config';
import type { FormConfig, FormOptions } from '../config/form-config';
import type { Schemas, Validators } from '../config/rules';
import type { CheckedKeys, CheckedRoot, CheckedValidators, RootPaths, UnknownKey } from './checked-config';
import type { FormOutput, FormValue, SettingsOf } from './form-value';
import type { FunctionValue } from './function-value';

/** A config that remembers the literal types from which `FormValue` and `FormOutput` are read. */
export interface DefinedForm<
  Fields extends readonly FieldConfig[],
  Schema extends Schemas,
  Options extends FormOptions,
> extends FormConfig {
  readonly fields: Fields;
  readonly schema?: Schema;
  readonly options?: Options;
}

/** Infers `T`, and reports where it differs from `Expected`. An intersection would turn each mistake into `never`. */
type Verified<T, Expected> = [T] extends [Expected] ? T : NoInfer<Expected>;

/**
 * The config's own functions. TypeScript checks a call once before it has typed the functions in it. `Functions` is
 * then still unknown, just as when there are none, so `Maps` tells the two apart.
 */
type Given<Functions, Maps> = [Maps] extends [never]
  ? undefined
  : unknown extends Functions
    ? CustomFnConfig
    : Functions;

interface Definition<
  Fields extends readonly FieldConfig[],
  Schema,
  Options,
  Functions,
  Maps extends PropertyKey,
  Rules,
> extends Omit<FormConfig, 'fields' | 'schema' | 'options' | 'customFnConfig' | 'validators' | 'submission'> {
  readonly fields: Verified<Fields, CheckedRoot<Fields, Given<Functions, Maps>>>;
  readonly schema?: Schema;
  readonly options?: Verified<Options, CheckedKeys<Options, FormOptions, 'options'>>;
  readonly customFnConfig?: CustomFnConfig<
    NoInfer<FunctionValue<Fields[number], FormValue<{ fields: Fields; options: Options }>, SettingsOf<Options>>>
  > &
    Functions & {
      readonly [Map in Maps]?: Map extends keyof CustomFnConfig ? unknown : UnknownKey<Map, 'customFnConfig'>;
    };
  readonly validators?: Verified<Rules, CheckedValidators<Rules, RootPaths<Fields>, Given<Functions, Maps>>>;
  readonly submission?: {
    /** Under `submitArgument: 'fieldTree'`, give the parameter its type yourself. */
    readonly action:
      | Callback<[value: NoInfer<FormOutput<{ fields: Fields; schema: Schema; options: Options }>>], unknown>
      | CallableFunction;
  };
}

/**
 * Returns the config as it is, and lets TypeScript infer the form's value from it and check its keys, field types,
 * paths and function names. Write `fields` before `customFnConfig`, whose functions get the typed value.
 */
export function defineForm<
  const Fields extends readonly FieldConfig[],
  const Schema extends Schemas,
  const Options extends FormOptions,
  Functions,
  const Rules extends Validators,
  Maps extends PropertyKey = never,
>(config: Definition<Fields, Schema, Options, Functions, Maps, Rules>): DefinedForm<Fields, Schema, Options>;
export function defineForm(config: object): object {
  return config;
}
