import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Values } from '../config/context';
import type { Schemas } from '../config/rules';
import type { LayoutType, ValueOfType } from './names';

/** What bears on a value's type besides the fields. `active` asks for what is submitted, not for the draft. */
type Setting = 'active' | 'date' | 'omit' | 'null' | 'disabled' | 'readonly';

type When<T, Shape, Then> = T extends Shape ? Then : never;

/** The settings that a config's `options` make. */
export type SettingsOf<Options> =
  | When<Options, { dateValues: 'date' }, 'date'>
  | When<Options, { emptyValues: 'omit' }, 'omit'>
  | When<Options, { emptyValues: 'null' }, 'null'>
  | When<Options, { excludeValueIfDisabled: true }, 'disabled'>
  | When<Options, { excludeValueIfReadonly: true }, 'readonly'>;

/** One key of a group's value. */
interface Entry<Key, Value, Optional> {
  key: Key;
  value: Value;
  optional: Optional;
}

/** Those of the states `S` that the field may be in. */
type States<F, S> =
  | (S extends keyof F ? (F[S] extends false ? never : S) : never)
  | (F extends { logic: readonly { type: infer Type }[] } ? Type & S : never);

/** The states in which the field's value is not submitted. */
type Excluding<F, Settings> =
  | (F extends { excludeValueIfHidden: false } | { type: 'hidden' } ? never : 'hidden')
  | (F extends { excludeValueIfDisabled: infer Flag } ? When<Flag, true, 'disabled'> : Settings & 'disabled')
  | (F extends { excludeValueIfReadonly: infer Flag } ? When<Flag, true, 'readonly'> : Settings & 'readonly');

/** Whether the key may be missing, given whether the layout around it may be. */
type MayBeMissing<F, Settings, Around> = 'active' extends Settings
  ? [States<F, Excluding<F, Settings>>] extends [never]
    ? Around
    : true
  : Around;

/** What an array's rows are made from: its template, its starting rows, or both. */
export type RowsOf<F> =
  | (F extends { template: infer Template } ? Template : never)
  | (F extends { fields: readonly (infer Row)[] } ? Row : never);

type RowValue<Row, Settings> = Row extends readonly (infer F)[]
  ? GroupValue<F, Settings>
  : Row extends { type: LayoutType | 'variant' }
    ? GroupValue<Row, Settings>
    : OwnValue<Row, Settings>;

type ListValue<F, Row> = F extends { asRecord: { value: infer Key } }
  ? Record<string, Key extends keyof Row ? Row[Key] : unknown>
  : ([Row] extends [never] ? unknown : Row)[];

/** The value under a field's own key, or `never` if it has none. */
type OwnValue<F, Settings> = F extends { type: infer Type }
  ? string extends Type
    ? unknown
    : Type extends 'group'
      ? GroupValue<RowsOf<F>, Settings>
      : Type extends 'array'
        ? ListValue<F, RowValue<RowsOf<F>, Settings>>
        : ValueOfType<Type, F, 'date' extends Settings ? Date : string> | When<F, { nullable: true }, null>
  : never;

/** What becomes of the field's empty value on its way out. */
type EmptyPolicy<F, Value, Settings> = 'active' extends Settings
  ? F extends { whenEmpty: infer Policy }
    ? Policy
    : F extends { required: true }
      ? 'keep'
      : [Extract<'' | null, Value>] extends [never]
        ? 'keep'
        : Settings & ('omit' | 'null')
  : 'keep';

type ValueEntry<Key, Value, Policy, Optional> = [Value] extends [never]
  ? never
  : 'omit' extends Policy
    ? Entry<Key, Exclude<Value, null>, true>
    : Entry<Key, 'null' extends Policy ? Value | null : Value, Optional>;

/** The keys that each field of the union `F` adds to its group. */
type Entries<F, Settings, Optional = false> = F extends { type: infer Type }
  ? string extends Type
    ? Entry<string, unknown, false>
    : Type extends LayoutType
      ? Entries<RowsOf<F>, Settings, MayBeMissing<F, Settings, Optional>>
      : F extends { type: 'variant'; cases: infer Cases }
        ? Entries<Extract<Cases[keyof Cases], readonly unknown[]>[number], Settings, true>
        : [F, 'active'] extends [{ transient: true }, Settings]
          ? never
          : F extends { key: infer Key }
            ? ValueEntry<
                Key,
                OwnValue<F, Settings>,
                EmptyPolicy<F, OwnValue<F, Settings>, Settings>,
                MayBeMissing<F, Settings, Optional>
              >
            : never
  : never;

type KeyIf<E, Optional> = E extends Entry<infer Key extends string, unknown, Optional> ? Key : never;

type ValueIn<E> = E extends Entry<unknown, infer Value, unknown> ? Value : never;

/** Shows an intersection as the one object that it is. */
type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The object that a union of entries describes. */
type ObjectOf<All> = Flat<
  { [E in All as KeyIf<E, false>]: ValueIn<E> } & { [E in All as KeyIf<E, true>]?: ValueIn<E> }
>;

/** The value of a group that holds the union of fields `F`. */
export type GroupValue<F, Settings = never> = ObjectOf<Entries<F, Settings>>;

type ConfigValue<Config, View extends Setting> = 0 extends 1 & Config
  ? Values
  : Config extends { fields: readonly (infer F)[]; options?: infer Options }
    ? [F] extends [{ type: infer Type }]
      ? string extends Type
        ? Values
        : GroupValue<F, View | SettingsOf<Options>>
      : Values
    : Values;

/** The draft of a form made from this config. For a config whose literal types are lost, any object. */
export type FormValue<Config> = ConfigValue<Config, never>;

/** The output of the first Standard Schema, bare, wrapped or in a list. */
type SchemaOutput<Schema, Otherwise> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Schema>
  : Schema extends { schema: infer Wrapped }
    ? SchemaOutput<Wrapped, Otherwise>
    : Schema extends readonly [infer First, ...infer Rest]
      ? SchemaOutput<First, SchemaOutput<Rest, Otherwise>>
      : Schema extends readonly (infer Any)[]
        ? [Any] extends [never]
          ? Otherwise
          : SchemaOutput<Any, Otherwise>
        : Otherwise;

/**
 * What a submit of this config hands over: the output of its first Standard Schema, else the active value, in which
 * a field that can be hidden is optional.
 */
export type FormOutput<Config> = 0 extends 1 & Config
  ? Values
  : Config extends { schema?: infer Schema }
    ? Schemas extends Schema
      ? ConfigValue<Config, 'active'>
      : SchemaOutput<Schema, ConfigValue<Config, 'active'>>
    : ConfigValue<Config, 'active'>;
