import type { Callback, CustomFnConfig } from '../config/context';
import type { FieldConfig } from '../config/field-config';
import type { FormConfig, FormOptions } from '../config/form-config';
import type { Schemas, Validators } from '../config/rules';
import type {
  CheckedDefinitions,
  CheckedKeys,
  CheckedLists,
  CheckedRoot,
  CheckedValidators,
  RootPaths,
  UnknownKey,
  UseNames,
} from './checked-config';
import type { Completed, FormOutput, FormValue, NamedIn, SettingsOf } from './form-value';
import type { FunctionValue } from './function-value';
import type { FieldFor, HeldFields } from './record-fields';

type Tables = Required<Pick<FormConfig, 'definitions' | 'optionLists'>>;

/** A config that remembers the literal types from which `FormValue` and `FormOutput` are read. */
export interface DefinedForm<
  Fields extends readonly FieldConfig[],
  Schema extends Schemas,
  Options extends FormOptions,
  Definitions extends Tables['definitions'] = Tables['definitions'],
  Lists extends Tables['optionLists'] = Tables['optionLists'],
> extends FormConfig {
  readonly definitions?: Definitions;
  readonly optionLists?: Lists;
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

/** Fields that are right in themselves are then held to the record's type, if there is one. */
type Held<Fields, Checked, Stored, Settings> = [Stored] extends [never]
  ? Checked
  : [Fields] extends [Checked]
    ? HeldFields<Fields, Stored, Settings>
    : Checked;

type OfRecord<Value, Stored> = [Stored] extends [never] ? Value : Completed<Value, Stored>;

interface Definition<
  Fields extends readonly unknown[],
  Schema,
  Options,
  Functions,
  Maps extends PropertyKey,
  Rules,
  Definitions,
  Lists,
  Stored = never,
> extends Omit<
  FormConfig,
  keyof Tables | 'fields' | 'schema' | 'options' | 'customFnConfig' | 'validators' | 'submission'
> {
  readonly fields: Verified<
    Fields,
    Held<
      Fields,
      CheckedRoot<Fields, Given<Functions, Maps>, UseNames<Definitions, Lists>>,
      Stored,
      SettingsOf<Options> | NamedIn<{ definitions: Definitions; optionLists: Lists }>
    >
  >;
  readonly definitions?: Verified<
    Definitions,
    CheckedDefinitions<Definitions, Given<Functions, Maps>, UseNames<Definitions, Lists>>
  >;
  readonly optionLists?: Verified<Lists, CheckedLists<Lists>>;
  readonly schema?: Schema;
  readonly options?: Verified<Options, CheckedKeys<Options, FormOptions, 'options'>>;
  readonly customFnConfig?: CustomFnConfig<
    NoInfer<
      FunctionValue<
        Fields[number],
        OfRecord<FormValue<{ fields: Fields; options: Options; definitions: Definitions; optionLists: Lists }>, Stored>,
        SettingsOf<Options>
      >
    >
  > &
    Functions & {
      readonly [Map in Maps]?: Map extends keyof CustomFnConfig ? unknown : UnknownKey<Map, 'customFnConfig'>;
    };
  readonly validators?: Verified<Rules, CheckedValidators<Rules, RootPaths<Fields>, Given<Functions, Maps>>>;
  readonly submission?: {
    /** Under `submitArgument: 'fieldTree'`, give the parameter its type yourself. */
    readonly action:
      | Callback<
          [
            value: NoInfer<
              FormOutput<{
                fields: Fields;
                schema: Schema;
                options: Options;
                definitions: Definitions;
                optionLists: Lists;
              }>
            >,
          ],
          unknown
        >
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
  const Definitions extends Tables['definitions'] = Record<never, never>,
  const Lists extends Tables['optionLists'] = Record<never, never>,
>(
  config: Definition<Fields, Schema, Options, Functions, Maps, Rules, Definitions, Lists>,
): DefinedForm<Fields, Schema, Options, Definitions, Lists>;
export function defineForm(config: object): object {
  return config;
}

/**
 * `defineForm` for a record of a known type: `defineFormFor<Customer>()({ … })`. The fields' keys and types are checked
 * against it, the form's value has its other keys too, and functions in fields get it as `formValue`.
 */
export function defineFormFor<Stored extends object>(): <
  const Fields extends readonly FieldFor<Stored>[],
  const Schema extends Schemas,
  const Options extends FormOptions,
  Functions,
  const Rules extends Validators,
  Maps extends PropertyKey = never,
  const Definitions extends Tables['definitions'] = Record<never, never>,
  const Lists extends Tables['optionLists'] = Record<never, never>,
>(
  config: Definition<Fields, Schema, Options, Functions, Maps, Rules, Definitions, Lists, Stored>,
) => DefinedForm<Extract<Fields, readonly FieldConfig[]>, Schema, Options, Definitions, Lists> & {
  readonly ɵrecord?: Stored;
};
export function defineFormFor(): (config: never) => object {
  return (config) => config;
}
