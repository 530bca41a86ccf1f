import type { GroupValue, RowsOf } from './form-value';
import type { ArrayType, GroupType, LayoutType } from './names';

type Items<T> = T extends readonly (infer Item)[] ? Item : T;

type Under<T, Key> = T extends unknown ? Items<T[Key & keyof T]> : never;

/** A field's rules, and the conditions right under them. */
type RulesOf<F> = Under<
  F,
  'logic' | 'validators' | 'asyncValidators' | 'hidden' | 'disabled' | 'readonly' | 'required'
>;

type NamingRules<Rule> = Extract<
  Rule | Under<Rule, 'condition' | 'when'>,
  { functionName: string } | { asyncFunctionName: string }
>;

/** The fields of the union `F`, with layouts opened. */
type Members<F> = F extends { type: LayoutType } ? Members<Items<RowsOf<F>>> : F;

/** The fields of each group and row, at any depth, in which a rule names a function. */
type NamingScopes<F> = F extends { type: GroupType | ArrayType }
  ? Members<Items<RowsOf<F>>> extends infer Inner
    ? ([NamingRules<RulesOf<Inner>>] extends [never] ? never : Inner) | NamingScopes<Inner>
    : never
  : never;

/**
 * The `formValue` of a named function. Called from a row or a group it is that row or group, so their keys join the
 * form's as optional ones.
 */
export type FunctionValue<F, Value, Settings> = [NamingScopes<Members<F>>] extends [never]
  ? Value
  : Value & Partial<Omit<GroupValue<NamingScopes<Members<F>>, Settings>, keyof Value>>;
