import type { CustomFnConfig } from '../config/context';
import type { FieldConfig, Use } from '../config/field-config';
import type { RegisteredFunctions } from '../config/registry';
import type { Condition, HttpConfig, Logic, ValidatorObject, Validators } from '../config/rules';
import type { PathsIn } from '../config/value-paths';
import type { OptionConfig } from '../features/choices/keys';
import type { ItemSource, OptionsFrom } from '../features/option-sources/keys';
import type { UploadConfig } from '../features/uploads/compile';
import type { GroupValue, QuestionsOf, RowsOf } from './form-value';
import type { ArrayType, BuiltIn, FieldRuleName, FieldType, GroupType, RuleName } from './names';

// Each `Checked…` type is its argument as it should have been written: the same where that is right, and where it is
// wrong, what would be right. The compiler's own error then points at the mistake, and often suggests the spelling.

type KeysOf<T> = T extends unknown ? keyof T : never;

/** No value fits this, and the compiler's error quotes it. */
export type UnknownKey<Key, Owner extends string> = `${Key & string} is not a key of ${Owner}`;

/** `T` with every key that `Shape` lacks marked. */
export type CheckedKeys<T, Shape, Owner extends string> = {
  [K in keyof T]: K extends KeysOf<Shape> ? T[K] : UnknownKey<K, Owner>;
};

/**
 * `Known` is a union of `[names]`, one for each group in reach: merging a large form's paths again for each row would
 * take seconds. A name that is only known to be a string passes, and is checked when the form is made.
 */
type OneOf<Name, Known> = Name extends string
  ? string extends Name
    ? Name
    : [Name] extends Known
      ? Name
      : Known[0 & keyof Known]
  : Name;

/** A name or a list of them, among which may be functions. */
type EachOf<T, Known> = T extends readonly unknown[] ? { [I in keyof T]: OneOf<T[I], Known> } : OneOf<T, Known>;

type NameIn<Functions, Map extends keyof CustomFnConfig, Name, BuiltIn = never> = [Functions, Map] extends [
  undefined,
  Exclude<keyof CustomFnConfig, keyof RegisteredFunctions>,
]
  ? // Nothing says which functions there are, so they are all given to `createForm` or `withFunctions`.
    Name
  : EachOf<Name, [OrAdvice<Names<Functions, Map> | BuiltIn, Map>]>;

type OrAdvice<Known, Map extends string> = [Known] extends [never]
  ? `a name in customFnConfig.${Map} or RegisteredFunctions`
  : Known;

type Names<Functions, Map> = NamesIn<
  Functions,
  Map extends 'validators' ? Map | 'simpleValidators' | 'contextValidators' : Map
>;

type NamesIn<Functions, Map> =
  | (Map extends keyof Functions ? keyof NonNullable<Functions[Map]> & string : never)
  | (Map extends keyof RegisteredFunctions ? RegisteredFunctions[Map] : never);

/** The paths that a rule may name from inside a group with these fields, with ng-forge's tokens. */
type PathsAmong<F> = [PathsIn<GroupValue<F>, `${number}` | '$' | '*' | 'length'>];

type Prefix = '$self' | '$group' | 'externalData' | `${'form' | 'rootForm' | 'group' | 'parent'}Value`;

type CheckedPaths<T, Paths> = EachOf<T, Paths | ['*' | 'locale' | '$self' | '$group' | `${Prefix}.${string}`]>;

interface FunctionMaps {
  derivation: { functionName: 'derivations'; asyncFunctionName: 'asyncDerivations' };
  condition: { functionName: 'customFunctions'; asyncFunctionName: 'asyncConditions' };
}

type ValidatorMap<T> = T extends { type: 'async' }
  ? 'asyncValidators'
  : T extends { type: 'http' }
    ? 'httpValidators'
    : 'validators';

/** The keys that mean the same in a field, a condition, a logic entry and a validator. */
type CheckedPart<K, T, Paths, Functions> = K extends
  'condition' | 'when' | 'hidden' | 'disabled' | 'readonly' | 'required'
  ? CheckedCondition<T, Paths, Functions>
  : K extends 'conditions'
    ? { [I in keyof T]: CheckedCondition<T[I], Paths, Functions> }
    : K extends 'dependsOn' | 'fieldPath' | 'by'
      ? CheckedPaths<T, Paths>
      : K extends 'action'
        ? NameIn<Functions, 'actions', T>
        : K extends 'http'
          ? CheckedKeys<T, HttpConfig, 'a request'>
          : T;

type CheckedRule<T, Shape, Sort extends keyof FunctionMaps, Paths, Functions> = T extends { type: infer Type }
  ? {
      [K in keyof T]: K extends keyof FunctionMaps[Sort]
        ? NameIn<Functions, FunctionMaps[Sort][K] & keyof CustomFnConfig, T[K]>
        : K extends KeysOf<Shape extends { type: infer Types } ? (Type extends Types ? Shape : never) : never>
          ? CheckedPart<K, T[K], Paths, Functions>
          : UnknownKey<K, `a rule of type ${Type & string}`>;
    }
  : T;

// The type of any condition holds itself, so there would be no end to checking it.
type CheckedCondition<T, Paths, Functions> = Condition extends T
  ? T
  : CheckedRule<T, Condition, 'condition', Paths, Functions>;

type CheckedLogic<T, Paths, Functions> = { [I in keyof T]: CheckedRule<T[I], Logic, 'derivation', Paths, Functions> };

type CheckedRuleName<Name, Functions> = NameIn<
  Functions,
  'validatorFactories' | 'validators' | 'asyncValidators',
  Name,
  RuleName
>;

type CheckedValidator<T, Paths, Functions> = T extends { '~standard': unknown } | CallableFunction
  ? T
  : T extends readonly [infer Name, ...infer Args]
    ? readonly [CheckedRuleName<Name, Functions>, ...(Name extends FieldRuleName ? [OneOf<Args[0], Paths>] : Args)]
    : T extends { type: infer Type }
      ? {
          [K in keyof T]: K extends 'type'
            ? CheckedRuleName<Type, Functions>
            : K extends 'functionName'
              ? NameIn<Functions, ValidatorMap<T>, T[K]>
              : [K, Type] extends ['value', FieldRuleName]
                ? OneOf<T[K], Paths>
                : K extends keyof ValidatorObject
                  ? CheckedPart<K, T[K], Paths, Functions>
                  : UnknownKey<K, 'a validator'>;
        }
      : CheckedRuleName<T, Functions>;

/** A list of validators, or a map from a rule's name to its argument. */
export type CheckedValidators<T, Paths, Functions> = Validators extends T
  ? T
  : T extends { '~standard': unknown } | CallableFunction
    ? T
    : T extends readonly unknown[]
      ? { [I in keyof T]: CheckedValidator<T[I], Paths, Functions> }
      : {
          [K in keyof T]: K extends FieldRuleName
            ? OneOf<T[K], Paths>
            : K extends CheckedRuleName<K, Functions>
              ? T[K]
              : UnknownKey<K, 'validators'>;
        };

/** Something that is asked for by `name` or by `http`. */
type CheckedSource<T, Shape, Map extends 'optionSources' | 'uploaders', Functions> = {
  [K in keyof T]: K extends 'name'
    ? NameIn<Functions, Map, T[K]>
    : K extends 'resolve' & keyof Shape
      ? CheckedSource<T[K], ItemSource, Map, Functions>
      : K extends keyof Shape
        ? CheckedPart<K, T[K], never, Functions>
        : UnknownKey<K, Map extends 'uploaders' ? 'an upload' : 'an option source'>;
};

type CheckedOptions<T> = { [I in keyof T]: CheckedKeys<T[I], OptionConfig, 'an option'> };

/** Travels among the paths, none of which it matches: the names of the definitions, and those of the lists. */
export type UseNames<Definitions, Lists> = [never, keyof Definitions, keyof Lists];

type UseName<Name, Paths, Table extends 1 | 2> = Extract<Paths, [never, unknown, unknown]>[Table] extends infer Known
  ? OneOf<Name, [[Known] extends [never] ? `a name in ${Table extends 1 ? 'definitions' : 'optionLists'}` : Known]>
  : never;

type CheckedUse<T, Paths, Table extends 1 | 2> = {
  [K in keyof T]: K extends 'use' ? UseName<T[K], Paths, Table> : UnknownKey<K, 'a use'>;
};

type CheckedRow<Row, Paths, Functions> = Row extends readonly (infer F)[]
  ? CheckedFields<Row, Paths | PathsAmong<F>, Functions>
  : Row extends { type: unknown }
    ? CheckedField<Row, Paths | PathsAmong<Row>, Functions>
    : CheckedUse<Row, Paths, 1>;

type CheckedRows<Rows, Paths, Functions> = { [I in keyof Rows]: CheckedRow<Rows[I], Paths, Functions> };

type CheckedCases<Cases, Paths, Functions> = { [Case in keyof Cases]: CheckedFields<Cases[Case], Paths, Functions> };

type CheckedActions<On, Functions> = { [Event in keyof On]: NameIn<Functions, 'actions', On[Event]> };

type CheckedMember<F, K, T, Paths, Functions> = K extends 'type'
  ? OneOf<T, [FieldType]>
  : K extends 'fields'
    ? F extends { type: ArrayType }
      ? CheckedRows<T, Paths, Functions>
      : CheckedFields<T, Paths, Functions>
    : K extends 'template'
      ? CheckedRow<T, Paths, Functions>
      : K extends 'cases'
        ? CheckedCases<T, Paths, Functions>
        : K extends 'logic'
          ? CheckedLogic<T, Paths, Functions>
          : K extends 'validators' | 'asyncValidators'
            ? CheckedValidators<T, Paths, Functions>
            : K extends 'options'
              ? T extends Use
                ? CheckedUse<T, Paths, 2>
                : CheckedOptions<T>
              : K extends 'use'
                ? UseName<T, Paths, 1>
                : K extends 'questions'
                  ? { [I in keyof T]: CheckedEntry<T[I], Paths, Functions> }
                  : K extends 'optionsFrom'
                    ? CheckedSource<T, OptionsFrom, 'optionSources', Functions>
                    : K extends 'upload'
                      ? CheckedSource<T, UploadConfig, 'uploaders', Functions>
                      : K extends 'on'
                        ? CheckedActions<T, Functions>
                        : CheckedPart<K, T, Paths, Functions>;

/** The commonest keys, whose own types say all there is to check. Naming them first keeps large configs quick. */
type PlainKey = 'key' | 'label' | 'props' | 'value' | 'col' | 'placeholder';

type CheckedEntry<F, Paths, Functions> = {
  [K in keyof F]: K extends PlainKey
    ? F[K]
    : K extends keyof FieldConfig
      ? CheckedMember<F, K, F[K], Paths, Functions>
      : UnknownKey<K, 'a field'>;
};

type CheckedField<F, Paths, Functions> = F extends { type: infer Type }
  ? string extends Type
    ? F
    : CheckedEntry<
        F,
        Type extends GroupType
          ? Paths | PathsAmong<RowsOf<F>>
          : Type extends BuiltIn<'matrix'>
            ? Paths | PathsAmong<QuestionsOf<F>>
            : Paths,
        Functions
      >
  : F;

type CheckedFields<Fields, Paths, Functions> = { [I in keyof Fields]: CheckedField<Fields[I], Paths, Functions> };

/** The paths that a config's own rules may name. */
export type RootPaths<Fields extends readonly unknown[]> = PathsAmong<Fields[number]>;

/** A config's `fields`, given its `customFnConfig`. */
export type CheckedRoot<Fields extends readonly unknown[], Functions, Uses> = CheckedFields<
  Fields,
  RootPaths<Fields> | Uses,
  Functions
>;

/** A definition's rules may name fields around the places where it is used, so their paths are left to the compiler. */
export type CheckedDefinitions<Definitions, Functions, Uses> = CheckedCases<Definitions, [string] | Uses, Functions>;

export type CheckedLists<Lists> = { [Name in keyof Lists]: CheckedOptions<Lists[Name]> };
