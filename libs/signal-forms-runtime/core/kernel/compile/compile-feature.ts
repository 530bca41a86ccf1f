import type { CustomFnConfig } from '../../config/context';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldConfig } from '../../config/field-config';
import type { FieldKindFactory } from '../../config/field-kind';
import type { ActionRef, AsyncOptions, Condition, ValidatorObject } from '../../config/rules';
import type { RuleDefinitions } from '../values/rule-definition';
import type { Compilation } from './compilation';
import type { Check, FieldPlan, Formula, Rule, Timing, ValidatorPlan } from './plan';

/** The names that a feature answers to. @shownAs nothing */
export interface Names {
  readonly types?: readonly string[];
  readonly rules?: readonly string[];
  /** Keys of a field. */
  readonly keys?: readonly string[];
  /** Keys of the config itself. */
  readonly formKeys?: readonly string[];
  /** Options: a key, or `key: value` if only that value needs the feature. */
  readonly options?: readonly string[];
  /** The names of kinds that it treats in a way of their own, also in a type of the application's. */
  readonly kinds?: readonly string[];
}

/**
 * Every bundle has the outline of every feature, so that a config which uses one that is not provided can be told which
 * function to add.
 * @shownAs nothing
 */
export interface Outline extends Names {
  /** The function that provides it. */
  readonly provider: string;
  /** An application's own type wins over the one of its `types` that has the same name, with the meaning that the application gives it. */
  readonly yields?: boolean;
  /** For each service that may be missed, what a person would call the thing that needs it. */
  readonly purposes?: { readonly [Name in keyof Services]?: string };
}

/** Compiles one key of a field. Its value is neither `undefined` nor `null`, and is not yet checked. */
export type KeyStep = (compilation: Compilation, plan: FieldPlan, value: never, place: string) => void;

/** @shownAs nothing */
export interface TypeDefinition {
  /** `value` by default. */
  readonly role?: FieldPlan['role'];
  /** As its outline says. */
  readonly yields?: boolean;
  /** The type that draws it, if that is another. */
  readonly drawnAs?: string;
  readonly kind?: FieldKindFactory;
  /** Props that are short for a validator, and the rule that each stands for. */
  readonly propRules?: Readonly<Record<string, string>>;
  /** Compiles its structure, before its keys. By default that of a container is its `fields`. */
  compile?(compilation: Compilation, plan: FieldPlan): void;
  /** Compiles a field that it brings along, to stand right after it. */
  follower?(compilation: Compilation, plan: FieldPlan): FieldPlan | undefined;
}

/** Where a list of validators stands. */
export interface ValidatorSite {
  readonly owner: FieldPlan;
  /** It is `asyncValidators`, so a bare function is an `AsyncValidatorFn`. */
  readonly async?: boolean;
  readonly when?: readonly Rule[];
  readonly each?: boolean;
}

/** A validator, brought to the object notation. */
export interface ValidatorEntry {
  readonly site: ValidatorSite;
  readonly config: ValidatorObject;
  readonly place: string;
  readonly original: unknown;
  /** Of the list notation: all after the name. */
  readonly args: readonly unknown[] | undefined;
  /** Its rule, which has no formula yet. */
  readonly rule: Rule;
}

/** What is particular to one sort of validator. */
export interface CompiledCheck extends Partial<Pick<ValidatorPlan, 'rule' | 'kind' | 'errorParams'>> {
  readonly check: Check;
  /** It runs as a task, after this pause or else the field's. */
  readonly waits?: { readonly debounceMs?: number };
}

/** Gives nothing after a mistake. */
export type CheckStep = (compilation: Compilation, entry: ValidatorEntry) => CompiledCheck | undefined;

/** What the kernel, or another feature, may ask of a feature by name. Whoever asks declares it here. @shownAs nothing */
export interface Services {
  functionTable: FunctionTable;
  condition(compilation: Compilation, rule: Rule, condition: Condition, place: string): Formula;
  expression(compilation: Compilation, rule: Rule, source: string, place: string): Formula;
  /** Checks the `{{ expressions }}` of a text. */
  checkTemplate(compilation: Compilation, owner: FieldPlan, text: string, place: string): void;
  dependsOn(compilation: Compilation, rule: Rule, paths: readonly string[] | undefined, place: string): void;
  timing(compilation: Compilation, config: AsyncOptions, place: string, debounceMs?: number): Timing;
  schemaValidator(site: ValidatorSite, schema: StandardSchemaV1, place: string, original: unknown): ValidatorPlan;
  /** A bare function in a list of validators. */
  functionValidator(compilation: Compilation, site: ValidatorSite, fn: CallableFunction, place: string): ValidatorPlan;
  /** A validator that is one of the host's functions. */
  hostValidator: CheckStep;
  expressionValidator: CheckStep;
  checkAction(compilation: Compilation, action: ActionRef | undefined, place: string): void;
  /** An entry with what it refers to by `use` put in. */
  expand(compilation: Compilation, config: FieldConfig, place: string): FieldConfig;
  /** Runs when all keys of a field are compiled. */
  afterKeys(compilation: Compilation, plan: FieldPlan): void;
  /** Whether two fields of one group are never active together. */
  mayShareKey(a: FieldPlan, b: FieldPlan): boolean;
}

/** A feature's tables for the compiler. Those of all provided features are merged. @shownAs nothing */
export interface CompileTables {
  readonly types: Readonly<Record<string, TypeDefinition>>;
  /** The rules that need only a value. */
  readonly rules: RuleDefinitions;
  /** The other rules. */
  readonly validators: Readonly<Record<string, CheckStep>>;
  /** A text stands for the rule that the key is short for. */
  readonly keys: Readonly<Record<string, KeyStep | string>>;
  /** Each is given the root. */
  readonly formKeys: Readonly<Record<string, KeyStep>>;
  readonly services: Partial<Services>;
}

/** A feature's steps for the compiler. They run in the features' fixed order. */
export interface CompileSteps {
  /** Runs for each field, outer ones first, once all exist. */
  finishField?(compilation: Compilation, plan: FieldPlan): void;
  /** Runs last, over the whole config. */
  link?(compilation: Compilation): void;
}

/** The features that a config is compiled with. @shownAs nothing */
export interface CompileFeatures extends CompileTables {
  readonly provided: readonly CompileSteps[];
  readonly absent: readonly Outline[];
}

/** Gives a table of the host's functions, if that has more entries than stand under its own name. */
export type FunctionTable = (functions: CustomFnConfig | undefined, table: keyof CustomFnConfig) => object | undefined;
