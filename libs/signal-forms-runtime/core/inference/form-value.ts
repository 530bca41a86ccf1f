import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Values } from '../config/context';
import type { Schemas } from '../config/rules';
import type { Leaf } from '../config/value-paths';
import type { ArrayType, BuiltIn, GroupType, LayoutType, ValueOfType } from './names';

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

/** Travels among the settings: what `use` can name. */
interface Named<Definitions, Lists> {
  definitions: Definitions;
  optionLists: Lists;
}

export type NamedIn<Config> = Config extends { definitions?: infer Definitions; optionLists?: infer Lists }
  ? Named<NonNullable<Definitions>, NonNullable<Lists>>
  : never;

type LookUp<Table extends keyof Named<unknown, unknown>, Name, Settings> = Extract<
  Settings,
  Named<unknown, unknown>
>[Table] extends infer All
  ? [All] extends [never]
    ? unknown
    : Name extends keyof All
      ? All[Name]
      : unknown
  : never;

/** The fields of a definition. Those of one that is not known may be any. */
type Defined<Name, Settings> =
  LookUp<'definitions', Name, Settings> extends readonly (infer F)[] ? F : { type: string };

/** The fields of a group or a layout. */
export type FieldsOf<F, Settings> = F extends { use: infer Name } ? Defined<Name, Settings> : RowsOf<F>;

/** A field with the list that its `options` names. */
type WithOptions<F, Settings> = F extends { options: { use: infer Name } }
  ? Omit<F, 'options'> & { options: LookUp<'optionLists', Name, Settings> }
  : F;

/** The questions of a matrix, as the radios that they are. */
export type QuestionsOf<F> = F extends { questions: readonly (infer Question)[]; options: infer Options }
  ? Question extends unknown
    ? Question & { type: 'radio'; options: Options }
    : never
  : never;

/** One key of a group's value. */
export interface Entry<Key, Value, Optional> {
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
  | (F extends { excludeValueIfDisabled: infer Flag } ? When<Flag, true, 'disabled'> : Extract<Settings, 'disabled'>)
  | (F extends { excludeValueIfReadonly: infer Flag } ? When<Flag, true, 'readonly'> : Extract<Settings, 'readonly'>);

/** Whether the key may be missing, given whether the layout around it may be. */
export type MayBeMissing<F, Settings, Around> = 'active' extends Settings
  ? [States<F, Excluding<F, Settings>>] extends [never]
    ? Around
    : true
  : Around;

/** What an array's rows are made from: its template, its starting rows, or both. */
export type RowsOf<F> =
  | (F extends { template: infer Template } ? Template : never)
  | (F extends { fields: readonly (infer Row)[] } ? Row : never);

export type RowValue<Row, Settings> = Row extends readonly (infer F)[]
  ? GroupValue<F, Settings>
  : Row extends { type: LayoutType | 'variant' }
    ? GroupValue<Row, Settings>
    : Row extends { type: unknown }
      ? OwnValue<Row, Settings>
      : GroupValue<FieldsOf<Row, Settings>, Settings>;

type Under<Row, Key> = Key extends keyof Row ? Row[Key] : unknown;

/** A list whose rows are worked out only when they are asked for, since they may hold this list again. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Rows<Row, Settings> extends Array<RowValue<Row, Settings>> {}

/** The same for a map. */
export interface RowsByKey<Row, Settings, Key> {
  [key: string]: Under<RowValue<Row, Settings>, Key>;
}

type HasDefinitions<Settings> =
  Settings extends Named<infer Definitions, unknown>
    ? keyof Definitions extends never
      ? never
      : string extends keyof Definitions
        ? never
        : true
    : never;

type ListValue<F, Settings> = F extends { asRecord: { value: infer Key } }
  ? [HasDefinitions<Settings>] extends [never]
    ? Record<string, Under<RowValue<RowsOf<F>, Settings>, Key>>
    : RowsByKey<RowsOf<F>, Settings, Key>
  : [RowsOf<F>] extends [never]
    ? unknown[]
    : [HasDefinitions<Settings>] extends [never]
      ? RowValue<RowsOf<F>, Settings>[]
      : Rows<RowsOf<F>, Settings>;

/** The value under a field's own key, or `never` if it has none. */
export type OwnValue<F, Settings> = F extends { type: infer Type }
  ? string extends Type
    ? unknown
    : Type extends GroupType
      ? GroupValue<FieldsOf<F, Settings>, Settings>
      : Type extends ArrayType
        ? ListValue<F, Settings>
        : Type extends BuiltIn<'matrix'>
          ? GroupValue<QuestionsOf<F>, Settings>
          : | ValueOfType<Type, WithOptions<F, Settings>, 'date' extends Settings ? Date : string>
            | When<F, { nullable: true }, null>
  : never;

/** What becomes of the field's empty value on its way out. */
type EmptyPolicy<F, Value, Settings> = 'active' extends Settings
  ? F extends { whenEmpty: infer Policy }
    ? Policy
    : F extends { required: true }
      ? 'keep'
      : [Extract<'' | null, Value>] extends [never]
        ? 'keep'
        : Extract<Settings, 'omit' | 'null'>
  : 'keep';

type ValueEntry<Key, Value, Policy, Optional> = [Value] extends [never]
  ? never
  : 'omit' extends Policy
    ? Entry<Key, Exclude<Value, null>, true>
    : 'clear' extends Policy
      ? Entry<Key, Value | null, true>
      : Entry<Key, 'null' extends Policy ? Value | null : Value, Optional>;

/** The keys that each field of the union `F` adds to its group. */
type Entries<F, Settings, Optional = false> = F extends { type: infer Type }
  ? string extends Type
    ? Entry<string, unknown, false>
    : Type extends LayoutType
      ? Entries<FieldsOf<F, Settings>, Settings, MayBeMissing<F, Settings, Optional>>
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
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The object that a union of entries describes. */
export type ObjectOf<All> = Flat<
  { [E in All as KeyIf<E, false>]: ValueIn<E> } & { [E in All as KeyIf<E, true>]?: ValueIn<E> }
>;

/** The value of a group that holds the union of fields `F`. */
export type GroupValue<F, Settings = never> = ObjectOf<Entries<F, Settings>>;

/** A form's value with the keys that only its stored record has, and that record's types where it knows none. */
export type Completed<V, Stored> = unknown extends V
  ? Stored
  : V extends Leaf
    ? V
    : V extends readonly (infer Row)[]
      ? NonNullable<Stored> extends readonly (infer StoredRow)[]
        ? Completed<Row, StoredRow>[]
        : V
      : string extends keyof V
        ? V
        : Flat<
            {
              [K in keyof V]: K extends keyof NonNullable<Stored> ? Completed<V[K], NonNullable<Stored>[K]> : V[K];
            } & Omit<NonNullable<Stored>, keyof V>
          >;

/** The type that `defineFormFor` was given, or `unknown`. */
export type RecordOf<Config> = 'ɵrecord' extends keyof Config ? NonNullable<Config['ɵrecord']> : unknown;

type WithRecord<V, Config> = 'ɵrecord' extends keyof Config ? Completed<V, RecordOf<Config>> : V;

type ConfigValue<Config, View extends Setting> = 0 extends 1 & Config
  ? Values
  : Config extends { fields: readonly (infer F)[]; options?: infer Options }
    ? [F] extends [{ type: infer Type }]
      ? string extends Type
        ? Values
        : WithRecord<GroupValue<F, View | SettingsOf<Options> | NamedIn<Config>>, Config>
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
