import type { Callback, RuleContext } from '../config/context';
import type { FieldConfig } from '../config/field-config';
import type { Leaf } from '../config/value-paths';
import type { FieldsOf, GroupValue, OwnValue } from './form-value';
import type { ArrayType, GroupType, LayoutType } from './names';

// What `defineFormFor` adds: functions in fields that know the record's type, and fields that are held to it.

/** An interface has no index signature, and so would not fit where any object is wanted. */
type Plain<T> = { [K in keyof NonNullable<T>]: NonNullable<T>[K] };

/** A rule, or a list of them, whose functions get these as `formValue` and `rootFormValue`. */
type Typed<T, Value, Root> = T extends (context: infer Context, ...rest: infer Rest) => infer Result
  ? [Context] extends [never]
    ? T
    : Context extends RuleContext
      ? Callback<
          [
            context: {
              [K in keyof Context]: K extends 'formValue'
                ? Plain<Value>
                : K extends 'rootFormValue'
                  ? Plain<Root>
                  : Context[K];
            },
            ...Rest,
          ],
          Result
        >
      : T
  : T extends readonly (infer Item)[]
    ? readonly Typed<Item, Value, Root>[]
    : T extends { type: string }
      ? {
          [K in keyof T]: K extends 'fn' | 'asyncFn' | 'condition' | 'conditions' | 'when'
            ? Typed<T[K], Value, Root>
            : T[K];
        }
      : T;

type RuleKey = 'hidden' | 'disabled' | 'readonly' | 'required' | 'validators' | 'asyncValidators';
type AnyLogic = NonNullable<FieldConfig['logic']>[number];

/** `Scope` is the form or a row. A derivation in a group gets that `Group`. */
type Ruled<Root, Scope, Group> = Omit<FieldConfig, RuleKey | 'logic' | 'fields' | 'template' | 'cases'> & {
  readonly [K in RuleKey]?: Typed<FieldConfig[K], Scope, Root>;
} & {
  readonly logic?: readonly (
    | Typed<Extract<AnyLogic, { type: 'derivation' }>, Group, Root>
    | Typed<Exclude<AnyLogic, { type: 'derivation' }>, Scope, Root>
  )[];
};

type Container<Root, Scope, Key, Part> = Part extends Leaf
  ? never
  : Part extends readonly (infer Row)[]
    ? Row extends Leaf
      ? never
      : {
          readonly type: ArrayType;
          readonly key: Key;
          readonly template?: RowFor<Root, Row>;
          readonly fields?: readonly RowFor<Root, Row>[];
        }
    : { readonly type: GroupType; readonly key: Key; readonly fields?: readonly FieldFor<Root, Scope, Part>[] };

type RowFor<Root, Row> = FieldFor<Root, Row, Row> | readonly FieldFor<Root, Row, Row>[];

/** Any field. A container that the record has passes its part of that on to the fields in it. */
export type FieldFor<Root, Scope = Root, Group = Root> = Ruled<Root, Scope, Group> &
  (
    | { readonly type: string }
    | {
        readonly type: LayoutType | 'variant';
        readonly fields?: readonly FieldFor<Root, Scope, Group>[];
        readonly cases?: Readonly<Record<string, readonly FieldFor<Root, Scope, Group>[]>>;
      }
    | { [K in keyof Group]-?: Container<Root, Scope, K, Group[K]> }[keyof Group]
  );

/** Whether a field can hold what is stored. Either may be empty, and a free text or number may be stored as a narrower type. */
type Holds<Value, Stored> = unknown extends Value
  ? true
  : unknown extends Stored
    ? true
    : [NonNullable<Value>] extends [readonly (infer Item)[]]
      ? [NonNullable<Stored>] extends [readonly (infer StoredItem)[]]
        ? Holds<Item, StoredItem>
        : false
      : [NonNullable<Value>] extends [Leaf]
        ? [NonNullable<Value>] extends [Stored]
          ? true
          : [NonNullable<Stored>] extends [Extract<string | number, Value>]
            ? true
            : false
        : [NonNullable<Stored>] extends [Leaf | readonly unknown[]]
          ? false
          : false extends {
                [K in keyof NonNullable<Value>]-?: K extends keyof NonNullable<Stored>
                  ? Holds<NonNullable<Value>[K], NonNullable<Stored>[K]>
                  : true;
              }[keyof NonNullable<Value>]
            ? false
            : true;

type Misfit<Key> = `a type of field that holds the record's "${Key & string}"`;

type HeldRow<Row, Stored, Settings> = Row extends readonly unknown[]
  ? HeldFields<Row, Stored, Settings>
  : Row extends { type: LayoutType }
    ? HeldField<Row, Stored, Settings>
    : Row extends { type: GroupType; fields: infer Inner }
      ? With<Row, 'fields', HeldFields<Inner, Stored, Settings>>
      : Row;

type With<F, Key, T> = { [K in keyof F]: K extends Key ? T : F[K] };

/** A mistake inside a container is shown there. What is written once elsewhere is checked as a whole. */
type HeldValue<F, Key, Stored, Settings> = [F, NonNullable<Stored>] extends [
  { type: ArrayType; template: infer Row extends readonly unknown[] | { fields: unknown } },
  readonly (infer StoredRow)[],
]
  ? With<F, 'template', HeldRow<Row, StoredRow, Settings>>
  : [NonNullable<Stored>] extends [Leaf | readonly unknown[]]
    ? Whole<F, Key, Stored, Settings>
    : F extends { type: GroupType; fields: infer Inner }
      ? With<F, 'fields', HeldFields<Inner, NonNullable<Stored>, Settings>>
      : F extends { type: GroupType }
        ? keyof GroupValue<FieldsOf<F, Settings>, Settings | 'active'> extends KeysOf<Stored>
          ? Whole<F, Key, Stored, Settings>
          : With<F, 'use', `a definition with only the keys of the record's "${Key & string}"`>
        : Whole<F, Key, Stored, Settings>;

type Whole<F, Key, Stored, Settings> =
  Holds<OwnValue<F, Settings>, Stored> extends true ? F : With<F, 'type', Misfit<Key>>;

/** A record may be a union, as it is under a variant. */
type KeysOf<T> = unknown extends T ? string : T extends unknown ? keyof T : never;
type Under<T, Key> = unknown extends T ? unknown : T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type HeldField<F, Stored, Settings> = F extends { type: LayoutType; fields: infer Inner }
  ? With<F, 'fields', HeldFields<Inner, Stored, Settings>>
  : F extends { type: 'variant'; cases: infer Cases }
    ? With<F, 'cases', { [Case in keyof Cases]: HeldFields<Cases[Case], Stored, Settings> }>
    : F extends { transient: true }
      ? F
      : F extends { key: infer Key }
        ? [OwnValue<F, Settings>] extends [never]
          ? F
          : Key extends KeysOf<Stored>
            ? HeldValue<F, Key, Under<Stored, Key>, Settings>
            : With<F, 'key', string extends Key ? Key : KeysOf<Stored>>
        : F;

/** Fields as they should have been written for a record of this type. */
export type HeldFields<Fields, Stored, Settings> = { [I in keyof Fields]: HeldField<Fields[I], Stored, Settings> };
