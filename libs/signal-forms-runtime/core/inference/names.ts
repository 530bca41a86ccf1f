import type { BuiltInValues } from '../config/field-value';
import type { RegisteredContainers, RegisteredFieldTypes } from '../config/registry';
import type { OUTLINES } from '../features/outlines';

/** The field types that hold one value, the application's too. */
type ValueType = keyof BuiltInValues<unknown, unknown> | keyof RegisteredFieldTypes;

/** The types whose fields belong to the group around them. */
export type LayoutType = 'row' | 'section' | 'page' | BuiltIn<'tabs' | 'tab'> | Like<'container'>;
export type GroupType = Like<'group'>;
export type ArrayType = Like<'array'>;

/** Those of some newer types that the application has not got as its own. */
export type BuiltIn<Type> = Exclude<Type, keyof RegisteredFieldTypes | keyof RegisteredContainers>;

/** A built-in container, and the application's that are of its kind. */
type Like<Kind> =
  | Kind
  | {
      [Type in keyof RegisteredContainers]: RegisteredContainers[Type] extends Kind ? Type : never;
    }[keyof RegisteredContainers];

/** The value of the field `F` of this type. An application's type wins over a built-in one. */
export type ValueOfType<Type, F, Day> = Type extends keyof RegisteredFieldTypes
  ? RegisteredFieldTypes[Type]
  : Type extends keyof BuiltInValues<F, Day>
    ? BuiltInValues<F, Day>[Type]
    : never;

/** The rules whose argument is the path of another field. */
export type FieldRuleName = 'equalsToField' | 'differentToField' | 'requiresField' | 'requiresValidField';

type Claimed<Table extends string, Each = (typeof OUTLINES)[number]> =
  Each extends Record<Table, readonly (infer Name)[]> ? Name : never;

/** Every name that `type` takes. */
export type FieldType = ValueType | keyof RegisteredContainers | Claimed<'types'>;

/** Every validator that needs no registration. */
export type RuleName = Claimed<'rules'>;
