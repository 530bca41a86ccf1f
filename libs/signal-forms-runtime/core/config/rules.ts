import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Eventual } from '../data/eventual';
import type {
  Action,
  AsyncContext,
  Callback,
  ControlValidator,
  HttpValidator,
  NamedAsyncValidator,
  NamedValidator,
  Params,
  RuleContext,
} from './context';
import type { Message, Severity } from './text';

/** A request as data. */
export interface HttpConfig {
  /** May hold `:name` holes, which `params` fills. */
  readonly url: string;
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Expressions. While one is empty, nothing is asked. */
  readonly params?: Readonly<Record<string, string>>;
  /** Expressions. */
  readonly queryParams?: Readonly<Record<string, string>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
  /** Treats the top-level strings of `body` as expressions. */
  readonly evaluateBodyExpressions?: boolean;
}

/** What every async rule takes. */
export interface AsyncOptions {
  readonly debounceMs?: number;
  readonly timeoutMs?: number;
  /** `'block'`, the default, gives the error `unavailable` when the request fails. */
  readonly onFailure?: 'block' | 'pass';
  readonly dependsOn?: readonly string[];
}

/** How a `fieldValue` condition compares. */
export type Operator =
  | 'equals'
  | 'notEquals'
  | 'greater'
  | 'less'
  | 'greaterOrEqual'
  | 'lessOrEqual'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  | 'matches'
  | 'includes'
  | 'notIncludes'
  | 'in'
  | 'notIn'
  | 'empty'
  | 'notEmpty';

/** A synchronous function of the form's values. */
export type RuleFn = Callback<[context: RuleContext], unknown>;

/** An asynchronous function of the form's values. */
export type AsyncRuleFn = Callback<[context: AsyncContext], Eventual<unknown>>;

/** A yes or no. A string is an expression, or one of `formInvalid`, `formSubmitting` and `pageInvalid`. */
export type Condition =
  | boolean
  | string
  | RuleFn
  | { readonly type: 'fieldValue'; readonly fieldPath: string; readonly operator: Operator; readonly value?: unknown }
  | { readonly type: 'javascript'; readonly expression: string }
  | {
      readonly type: 'custom';
      readonly functionName?: string;
      readonly fn?: RuleFn;
      readonly expression?: string;
      readonly dependsOn?: readonly string[];
    }
  | { readonly type: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly type: 'not'; readonly condition: Condition }
  | (AsyncOptions & {
      readonly type: 'http';
      readonly http: HttpConfig;
      readonly responseExpression?: string;
      readonly pendingValue?: boolean;
      readonly cacheDurationMs?: number;
    })
  | (AsyncOptions & {
      readonly type: 'async';
      readonly asyncFunctionName?: string;
      readonly asyncFn?: AsyncRuleFn;
      readonly pendingValue?: boolean;
    });

/** Hides, disables, locks or requires a field while a condition holds. */
export interface StateLogic {
  readonly type: 'hidden' | 'disabled' | 'readonly' | 'required';
  readonly condition: Condition;
  readonly trigger?: 'onChange' | 'debounced';
  readonly debounceMs?: number;
  readonly dependsOn?: readonly string[];
}

/** Computes a field's value, or with `targetProperty` one of its settings, from one source. */
export interface DerivationLogic extends AsyncOptions {
  readonly type: 'derivation';
  readonly value?: unknown;
  readonly expression?: string;
  readonly functionName?: string;
  readonly fn?: RuleFn;
  readonly source?: 'http' | 'asyncFunction';
  readonly http?: HttpConfig;
  readonly responseExpression?: string;
  readonly asyncFunctionName?: string;
  readonly asyncFn?: AsyncRuleFn;
  readonly condition?: Condition;
  /** The value while no derivation's condition holds. */
  readonly otherwise?: unknown;
  /** When no derivation applies any more, what this one replaced comes back. */
  readonly restore?: boolean;
  readonly onLoad?: 'derive' | 'keep';
  readonly trigger?: 'onChange' | 'debounced';
  readonly stopOnUserOverride?: boolean;
  readonly reEngageOnDependencyChange?: boolean;
  readonly targetProperty?: string;
  readonly debugName?: string;
}

/** An action's name in `customFnConfig.actions`, a function, or several to run in order. */
export type ActionRef = string | Action | readonly (string | Action)[];

/** Runs an action when its condition turns true. */
export interface ActionLogic {
  readonly type: 'action';
  readonly condition: Condition;
  readonly action: ActionRef;
}

/** An entry of a field's `logic`. */
export type Logic = StateLogic | DerivationLogic | ActionLogic;

/** A validator in full. `type` is a built-in rule, a validator factory, `custom`, `async` or `http`. */
export interface ValidatorObject extends AsyncOptions {
  readonly type: string;
  readonly value?: unknown;
  /** For `custom`, passes while truthy. For a built-in rule, gives its limit. */
  readonly expression?: string;
  readonly when?: Condition;
  readonly kind?: string;
  readonly message?: Message;
  readonly severity?: Severity;
  readonly errorParams?: Readonly<Record<string, string>>;
  readonly functionName?: string;
  readonly fn?: NamedValidator | NamedAsyncValidator | HttpValidator;
  readonly params?: Params;
  readonly http?: HttpConfig;
  readonly responseMapping?: {
    readonly validWhen: string;
    readonly errorKind: string;
    readonly errorParams?: Readonly<Record<string, string>>;
  };
}

/** One validator, in any notation. */
export type Validator =
  string | readonly [name: string, ...args: unknown[]] | ValidatorObject | StandardSchemaV1 | ControlValidator;

/** A list of validators, a map from a rule's name to its argument, or one function or schema. */
export type Validators = readonly Validator[] | Readonly<Record<string, unknown>> | StandardSchemaV1 | ControlValidator;

/** A Standard Schema, bare or wrapped by `standardSchema`, or a schema callback of Angular's Signal Forms. */
type SchemaRef =
  StandardSchemaV1 | { readonly ɵkind: 'standardSchema'; readonly schema: StandardSchemaV1 } | ((path: never) => void);

/** One schema, or several that each run on their own. */
export type Schemas = SchemaRef | readonly SchemaRef[];
