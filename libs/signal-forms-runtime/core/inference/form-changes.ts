import type { Values } from '../config/context';
import type {
  Entry,
  FieldsOf,
  Flat,
  MayBeMissing,
  NamedIn,
  ObjectOf,
  OwnValue,
  QuestionsOf,
  RecordOf,
  RowValue,
  RowsOf,
  SettingsOf,
} from './form-value';
import type { ArrayType, BuiltIn, GroupType, LayoutType } from './names';

type Under<T, Key> = Key extends keyof NonNullable<T> ? NonNullable<T>[Key] : unknown;
type RowOf<T> = NonNullable<T> extends readonly (infer Row)[] ? Row : unknown;

/** The changes of a list whose rows have keys. In `order`, each added row is a `null`. */
export interface RowChanges<Row, Updated, Key> {
  added: Row[];
  updated: Updated[];
  removed: Key[];
  order?: (Key | null)[];
}

/** A list goes whole if a stored row has no key. */
type Whole<Row> = Row[] & { [K in keyof RowChanges<never, never, never>]?: undefined };

type RowFields<Row, Settings> = Row extends readonly (infer F)[]
  ? F
  : Row extends { type: LayoutType | 'variant' }
    ? Row
    : FieldsOf<Row, Settings>;

type KeyedChanges<Row, RowKey extends string, Settings, Stored> =
  Under<RowValue<Row, Settings> & Stored, RowKey> extends infer Key
    ? | RowChanges<
          RowValue<Row, Settings>,
          UpdatedRow<Row, RowKey, unknown extends Key ? unknown : NonNullable<Key>, Settings, Stored>,
          unknown extends Key ? unknown : NonNullable<Key>
        >
      | Whole<RowValue<Row, Settings>>
    : never;

type UpdatedRow<Row, RowKey extends string, Key, Settings, Stored> = Flat<
  Record<RowKey, Key> & Omit<ObjectOf<ChangeEntries<RowFields<Row, Settings>, Settings, Stored>>, RowKey>
>;

type ChangeOf<F, Settings, Stored> = F extends { type: GroupType }
  ? ObjectOf<ChangeEntries<FieldsOf<F, Settings>, Settings, Stored>>
  : F extends { type: BuiltIn<'matrix'> }
    ? ObjectOf<ChangeEntries<QuestionsOf<F>, Settings, Stored>>
    : F extends { type: ArrayType; rowKey: infer RowKey extends string }
      ? // The rows of a definition may hold this list again.
        F extends { template: { use: string } } | { asRecord: object }
        ? unknown
        : KeyedChanges<RowsOf<F>, RowKey, Settings, RowOf<Stored>>
      : OwnValue<F, Settings>;

/** What is no longer submitted is `null`. */
type OrGone<F, Settings, Around> =
  true extends MayBeMissing<F, Settings, Around>
    ? null
    : F extends { whenEmpty: 'omit' | 'null' | 'clear' }
      ? null
      : never;

type ChangeEntries<F, Settings, Stored, Around = false> = F extends { type: infer Type }
  ? string extends Type
    ? Entry<string, unknown, true>
    : Type extends LayoutType
      ? ChangeEntries<FieldsOf<F, Settings>, Settings, Stored, MayBeMissing<F, Settings, Around>>
      : F extends { type: 'variant'; cases: infer Cases }
        ? ChangeEntries<Extract<Cases[keyof Cases], readonly unknown[]>[number], Settings, Stored, true>
        : F extends { transient: true }
          ? never
          : F extends { key: infer Key }
            ? [OwnValue<F, Settings>] extends [never]
              ? never
              : Entry<Key, ChangeOf<F, Settings, Under<Stored, Key>> | OrGone<F, Settings, Around>, true>
            : never
  : never;

/** What `changes()` gives for a form made from this config. For a config whose literal types are lost, any object. */
export type FormChanges<Config> = 0 extends 1 & Config
  ? Values
  : Config extends { fields: readonly (infer F)[]; options?: infer Options }
    ? [F] extends [{ type: infer Type }]
      ? string extends Type
        ? Values
        : ObjectOf<
            ChangeEntries<
              F,
              'active' | Exclude<SettingsOf<Options>, 'omit' | 'null'> | NamedIn<Config>,
              RecordOf<Config>
            >
          >
      : Values
    : Values;
