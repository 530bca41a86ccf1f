import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CustomFnConfig, Params } from '../config/context';
import type { FieldConfig, OptionsFrom } from '../config/field-config';
import type { FormConfig, FormOptions } from '../config/form-config';
import type { Message, Severity } from '../config/text';
import type { Expression } from '../expression/compile-expression';
import type { FieldKind } from '../kinds/field-kind';
import type { RuleDefinition } from '../validators/rule-definition';

/** A function given inline, or a name that each form binds for itself. */
export type FunctionRef =
  { readonly inline: unknown } | { readonly table: keyof CustomFnConfig; readonly name: string };

/** How a rule gets its result. */
export type Formula =
  | { readonly op: 'value'; readonly value: unknown }
  | { readonly op: 'expression'; readonly expression: Expression }
  | { readonly op: 'function'; readonly fn: FunctionRef }
  | {
      readonly op: 'compare';
      /** Starts with `formValue`, or with a bare name. */
      readonly path: readonly string[];
      readonly operator: string;
      readonly value: unknown;
      readonly test: (value: unknown) => unknown;
    }
  | { readonly op: 'and' | 'or'; readonly parts: readonly Formula[] }
  | { readonly op: 'not'; readonly part: Formula }
  | { readonly op: 'rule'; readonly rule: Rule }
  | { readonly op: 'setting'; readonly target: string }
  | { readonly op: 'form'; readonly state: 'formInvalid' | 'formSubmitting' | 'pageInvalid' }
  | SlowFormula;

/** A formula whose result comes later than its inputs, so that each field keeps it. */
export type SlowFormula =
  | { readonly op: 'async'; readonly source: SourcePlan; readonly pendingValue: boolean; readonly rule: Rule }
  | {
      readonly op: 'debounced';
      readonly part: Formula;
      readonly ms: number;
      readonly rule: Rule;
      readonly derives: boolean;
    };

/** A field that a rule is known to read. */
export interface FieldRead {
  readonly field: FieldPlan;
  /** The rule was handed a whole container, or reaches into its own list, so it may read less than this says. */
  readonly loose: boolean;
  /** The rule reads the rows of this array, and nothing in them. */
  readonly shallow: boolean;
}

/** Anything in a config that is evaluated against values. */
export interface Rule {
  readonly place: string;
  readonly owner: FieldPlan;
  /** What `formValue` is outside a row: the root, or the nearest group. For `button` it is the root even in a row. */
  readonly view: 'root' | 'group' | 'button';
  /** Names are looked for among the owner's own fields first. */
  readonly inside: boolean;
  /** Names that the caller supplies, such as `response`. */
  readonly locals: readonly string[];
  /** It computes its owner's value, and so reads what was last written there instead. */
  readonly deriving: boolean;
  formula: Formula;
  /** Every path that the formula and `dependsOn` name, as written. */
  paths: readonly (readonly string[])[];
  dependsOn: readonly (readonly string[])[];
  /** Filled in when all fields are known. */
  reads: readonly FieldRead[];
  /** A `hidden` rule that depends on its own field. It applies only while that field is empty. */
  ring: boolean;
}

export interface RequestPlan {
  readonly url: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>> | undefined;
  readonly params: Readonly<Record<string, Rule>>;
  readonly query: Readonly<Record<string, Rule>>;
  readonly body: unknown;
  readonly bodyRules: Readonly<Record<string, Rule>>;
}

export interface Timing {
  readonly debounceMs: number;
  readonly timeoutMs: number;
  /** Whether a failure gives the error `unavailable`. */
  readonly blocks: boolean;
}

/** A request or an async function. `rule` holds its place and its `dependsOn`. */
export interface SourcePlan extends Timing {
  readonly rule: Rule;
  readonly request?: RequestPlan;
  readonly response?: Rule;
  readonly fn?: FunctionRef;
  readonly cacheMs?: number;
}

export interface DerivationPlan {
  readonly rule: Rule;
  /** Set for an async derivation, whose `rule` then has no formula. */
  readonly source: SourcePlan | undefined;
  readonly condition: Rule | undefined;
  readonly otherwise: unknown;
  readonly keepOnLoad: boolean;
  readonly stopOnUserOverride: boolean;
  readonly reEngage: boolean;
}

/** The rules that look at other fields, and so need the tree. */
export const TREE_RULES = [
  'equalsToField',
  'differentToField',
  'requiresField',
  'requiresValidField',
  'unique',
  'someRow',
  'everyRow',
  'filledCount',
] as const;

export type Check =
  | { readonly type: 'builtIn'; readonly definition: RuleDefinition; readonly argument: unknown; readonly limit?: Rule }
  | {
      readonly type: 'tree';
      readonly name: (typeof TREE_RULES)[number];
      readonly argument: unknown;
      readonly limit?: Rule;
    }
  | { readonly type: 'expression' }
  | { readonly type: 'named' | 'httpNamed'; readonly fn: FunctionRef; readonly params: Params }
  | { readonly type: 'control'; readonly fn: FunctionRef; readonly args?: readonly unknown[]; readonly limit?: Rule }
  | { readonly type: 'schema'; readonly schema: StandardSchemaV1 }
  | { readonly type: 'jsonSchema'; readonly schema: unknown }
  | { readonly type: 'http'; readonly source: SourcePlan };

export interface ValidatorPlan {
  /** The rule's own name, such as `min` or `custom`. */
  readonly name: string;
  /** The config's `kind`, which replaces that of the errors. */
  readonly kind: string | undefined;
  /** Its place and scope. For an expression, a row's condition or another field's path, also the formula. */
  readonly rule: Rule;
  readonly check: Check;
  /** All must hold. */
  readonly when: readonly Rule[];
  readonly message: Message | undefined;
  readonly severity: Severity;
  readonly errorParams: Readonly<Record<string, Rule>> | undefined;
  /** Set for a rule that runs as a task. */
  readonly timing: Timing | undefined;
  /** Runs on each item of a list value. */
  readonly each: boolean;
  /** As written, so that `removeValidators` can find a function. */
  readonly original: unknown;
}

export interface ItemSourcePlan {
  readonly rule: Rule;
  readonly request?: RequestPlan;
  readonly fn?: FunctionRef;
  readonly params: Readonly<Record<string, Rule>>;
  readonly items: readonly string[];
}

export interface OptionsPlan extends Timing {
  readonly config: OptionsFrom;
  readonly source: ItemSourcePlan;
  readonly resolve: ItemSourcePlan | undefined;
  readonly filter: Rule | undefined;
}

export interface UploadPlan {
  readonly request?: RequestPlan;
  readonly fn?: FunctionRef;
  readonly response?: Rule;
  readonly timeoutMs: number;
}

export type ButtonVerb =
  'submit' | 'next' | 'previous' | 'add' | 'prepend' | 'insert' | 'remove' | 'pop' | 'shift' | 'custom';

export interface ButtonPlan {
  readonly verb: ButtonVerb;
  /** The path of its array, as a bare name. Empty for the array that it stands in. */
  array: readonly string[];
  /** Its place in the array's `templates`. */
  template: number | undefined;
}

export interface ArrayPlan {
  readonly templates: FieldPlan[];
  /** How many of `templates` are the starting rows. */
  readonly starting: number;
  /** The template of a row that `add()` makes. */
  fresh: number | undefined;
}

export type State = 'hidden' | 'disabled' | 'readonly';

/** What a field takes from the containers around it, and in the end from the options, unless it says otherwise. */
export interface Settings {
  readonly excludeValueIfHidden: boolean;
  readonly excludeValueIfDisabled: boolean;
  readonly excludeValueIfReadonly: boolean;
  readonly validateWhenHidden: boolean;
  readonly validateWhenDisabled: boolean;
  readonly transient: boolean;
  readonly updateOn: FieldConfig['updateOn'];
  readonly showErrors: FieldConfig['showErrors'];
  readonly errorDisplay: FieldConfig['errorDisplay'];
}

/** One entry of a config, in one spelling. Only the compiler writes to it. All rows of a template share one. */
export interface FieldPlan {
  /** Its place in the plan's `fields`. */
  readonly index: number;
  readonly place: string;
  readonly role: 'value' | 'group' | 'array' | 'layout' | 'button' | 'display';
  readonly type: string;
  readonly key: string;
  /** With `defaultProps` under its `props`. */
  readonly config: FieldConfig;
  readonly parent: FieldPlan | undefined;
  /** The group or row that it stands in. */
  readonly scope: FieldPlan | undefined;
  readonly isRow: boolean;
  readonly settings: Settings;
  children: readonly FieldPlan[];
  /** Of a group: its values by key, through layouts. Cases of a variant may share a key. */
  members?: Map<string, FieldPlan[]>;
  kind?: FieldKind;
  /** The value when a load has none. */
  initial?: unknown;

  hidden: readonly Rule[];
  disabled: readonly Rule[];
  readonly: readonly Rule[];
  /** Whether it, or a container around it, can ever be hidden. */
  mayHide: boolean;
  /** Whether something inside stays active although this is excluded. */
  keepsSome: boolean;
  /** Whether it, or something inside it, has `whenEmpty`. */
  hasWhenEmpty?: boolean;
  /** Whether it, or a container around it, is left out while it is empty. */
  mayVacate?: boolean;
  /** Of a group: the `loadExpression`s of its values, by key. */
  loadRules?: Map<string, Rule>;
  /** Of a container: the conditions under which the values inside are required. */
  requiredInside?: readonly Rule[];
  validators: readonly ValidatorPlan[];
  /** Schema callbacks of Angular's Signal Forms. */
  angularSchemas?: readonly ((path: never) => void)[];
  derivations: readonly DerivationPlan[];
  /** Derivations by `targetProperty`. */
  properties?: Map<string, DerivationPlan[]>;
  actions?: readonly { readonly condition: Rule; readonly action: unknown }[];
  slow?: SlowFormula[];
  /** The field that this one derives from, and that derives from this one. */
  pair?: FieldPlan;
  /** The length of the longest chain of rules that leads here. Transactions settle the low ranks first. */
  rank: number;

  options?: OptionsPlan;
  mask?: { readonly rule: Rule; readonly storeRaw: boolean };
  upload?: UploadPlan;
  button?: ButtonPlan;
  array?: ArrayPlan;
  /** Of a case of a variant: the condition under which another case is active. */
  otherCase?: Rule;
}

/** A compiled config. */
export interface Plan {
  readonly config: FormConfig;
  readonly options: FormOptions;
  /** Whether any field has a schema callback of Angular's Signal Forms. */
  readonly bridged: boolean;
  readonly root: FieldPlan;
  /** Every field and every rule, in the config's order. */
  readonly fields: readonly FieldPlan[];
  readonly rules: readonly Rule[];
  /** Above every field's rank. */
  readonly lastRank: number;
}
