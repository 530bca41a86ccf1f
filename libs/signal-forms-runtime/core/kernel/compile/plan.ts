import type { CustomFnConfig } from '../../config/context';
import type { FieldConfig, LiveConfig } from '../../config/field-config';
import type { FieldKind } from '../../config/field-kind';
import type { FormConfig, FormOptions } from '../../config/form-config';
import type { ActionRef } from '../../config/rules';
import type { Message, Messages, Severity } from '../../config/text';
import type { RuleDefinition } from '../values/rule-definition';

/** A function given inline, or a name that each form binds for itself. @shownAs nothing */
export type FunctionRef =
  { readonly inline: unknown } | { readonly table: keyof CustomFnConfig; readonly name: string };

/** The ways in which a rule gets its result, by their `op`. A feature adds its own, and says how they run. @shownAs nothing */
export interface Formulas {
  value: { readonly value: unknown };
}

export type Formula<Op extends keyof Formulas = keyof Formulas> = {
  [Each in Op]: { readonly op: Each } & Formulas[Each];
}[Op];

/** A field that a rule is known to read. @shownAs nothing */
export interface FieldRead {
  readonly field: FieldPlan;
  /** The rule was handed a whole container, or reaches into its own list, so it may read less than this says. */
  readonly loose: boolean;
  /** The rule reads the rows of this array, and nothing in them. */
  readonly shallow: boolean;
}

/** Anything in a config that is evaluated against values. @shownAs nothing */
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
  /** Its formula gives a copy, which nothing writes to and so several fields may have. */
  sharesResult?: boolean;
}

/** @shownAs nothing */
export interface Timing {
  readonly debounceMs: number;
  readonly timeoutMs: number;
  /** Whether a failure gives the error `unavailable`. */
  readonly blocks: boolean;
}

/** The ways in which a validator finds errors, by their `type`. A feature adds its own, and says how they run. @shownAs nothing */
export interface Checks {
  builtIn: { readonly definition: RuleDefinition; readonly argument: unknown; readonly limit?: Rule };
}

interface AnyCheck {
  /** It may send an error to a field inside its own. */
  readonly marksInside?: boolean;
  /** It stands behind the fields' own rules, so what it finds on a field that has errors would only repeat them. */
  readonly isBackstop?: boolean;
  /** Only running it tells whether it answers at once. */
  readonly mayWait?: boolean;
  /** Its output is what a submit hands over. */
  readonly givesOutput?: boolean;
}

export type Check<Type extends keyof Checks = keyof Checks> = {
  [Each in Type]: { readonly type: Each } & AnyCheck & Checks[Each];
}[Type];

/** @shownAs nothing */
export interface ValidatorPlan {
  /** The rule's own name, such as `min` or `custom`. */
  readonly name: string;
  /** The config's `kind`, which replaces that of the errors. */
  readonly kind?: string;
  /** Its place and scope. For an expression, a row's condition or another field's path, also the formula. */
  readonly rule: Rule;
  readonly check: Check;
  /** All must hold. */
  readonly when: readonly Rule[];
  readonly message?: Message;
  readonly severity: Severity;
  readonly errorParams?: Readonly<Record<string, Rule>>;
  /** Set for a rule that runs as a task. */
  readonly timing?: Timing;
  /** Runs on each item of a list value. */
  readonly each: boolean;
  /** As written, so that `removeValidators` can find a function. */
  readonly original: unknown;
}

/** @shownAs nothing */
export interface ArrayPlan {
  /** How many of its rows are known by their index alone. */
  places?: number;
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

/** What features have to say about a field while it runs. The tree declares each. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Traits {}

/** One entry of a config, in one spelling. Only the compiler writes to it. All rows of a template share one. @shownAs nothing */
export interface FieldPlan {
  /** Its place in the plan's `fields`. */
  readonly index: number;
  readonly place: string;
  readonly role: 'value' | 'group' | 'array' | 'layout' | 'button' | 'display';
  readonly type: string;
  readonly key: string;
  /** With `defaultProps` under its `props`, and no `use` left in it. */
  config: LiveConfig;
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
  validators: readonly ValidatorPlan[];

  /** The rules that give its value. */
  derivedBy: readonly Rule[];

  /** The length of the longest chain of rules that leads here. Transactions settle the low ranks first. */
  rank: number;

  /** Whether a feature has something to start for it. A plain field has not, and so allocates nothing. */
  hasWork: boolean;
  /** @internal */
  traits: Traits;
  /** Its label is a question or a statement, however it is written. */
  isQuestion?: boolean;
  /** How it is answered, which picks the message `required.<answer>` under a label that is a sentence. */
  answer?: string;
  /** Of a row: it is that of every level of a recursion, and may have other containers around it on each. */
  recurs?: boolean;
  /** Of an array: a derivation says how many rows it has. */
  derivesRows?: boolean;
  /** Its only derivations are those of a container around it. */
  onlyShares?: boolean;
  /** Its texts look for names among its own fields first. */
  looksInside?: boolean;
  /** The config has no entry for it. */
  implied?: boolean;
  /** Whether rules give some of its settings. */
  hasDerivedSettings?: boolean;
  /** It has a rule of its own for whether it is required, and so takes none from a container. */
  decidesRequired?: boolean;
  readonly messages: Messages | undefined;
  /** The event that a user's edit is, besides a change. */
  editEvent?: string;
  /** Actions by event. */
  on?: Readonly<Record<string, ActionRef>>;
  /** Whether it, or a container around it, is optional: left out, with its rules off, while it is empty. */
  inOptional?: boolean;
  /** Whether it, or something inside it, says for itself how it is submitted while it is empty. */
  spellsEmpty?: boolean;
  /** Of a group: the rules that give the keys which a load lacks. */
  loadRules?: Map<string, Rule>;

  /** Of a container: the conditions under which the values inside are required. */
  requiredInside?: readonly Rule[];

  /** Whether rules from outside the config judge it and what is inside it. */
  bridged?: boolean;
  array?: ArrayPlan;
  /** Of an array that recurs: `array` is that of another level, so whatever walks the plan has to stop here. */
  sharesRows?: boolean;
  /** Of a container that shares its key and recurs: it is loaded only if it is the active one. */
  loadsLate?: boolean;
  /** Of an array: the key that tells its rows apart. */
  rowKey?: string;
  /** Of an array that stands for an object: the keys of a row that hold an entry's key and value. */
  asRecord?: { readonly key: string; readonly value: string };
}

/** A compiled config. @shownAs nothing */
export interface Plan {
  readonly config: FormConfig;
  readonly options: FormOptions;
  /** Whether any field is `bridged`. */
  readonly bridged: boolean;
  readonly root: FieldPlan;
  /** Every field and every rule, in the config's order. */
  readonly fields: readonly FieldPlan[];
  readonly rules: readonly Rule[];
  /** Above every field's rank. */
  readonly lastRank: number;
}

/** An array's templates, unless they are another level's. */
export const ownTemplates = ({ array, sharesRows }: FieldPlan): readonly FieldPlan[] | undefined =>
  sharesRows ? [] : array?.templates;
