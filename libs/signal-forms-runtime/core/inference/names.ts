import type { BuiltInValues } from '../config/field-value';
import type { RegisteredFieldTypes } from '../config/registry';
import type { OUTLINES } from '../features/outlines';

/** The field types that hold one value, the application's too. */
type ValueType = keyof BuiltInValues<unknown, unknown> | keyof RegisteredFieldTypes;

/** The types whose fields belong to the group around them. */
export type LayoutType = 'row' | 'container' | 'section' | 'page';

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
export type FieldType = ValueType | Claimed<'types'>;

/** Every validator that needs no registration. */
export type RuleName = Claimed<'rules'>;
