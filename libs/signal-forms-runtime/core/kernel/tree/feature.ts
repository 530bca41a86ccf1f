import type { CatalogueEntries } from '../../config/catalogue';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE } from '../../data/values';
import type { CompileFeatures, CompileSteps, CompileTables, Outline } from '../compile/compile-feature';
import type { Check, Checks, FieldPlan, Formula, Formulas, Plan, Rule, ValidatorPlan } from '../compile/plan';
import type { Locals } from './evaluate';
import type { FieldNode } from './field-node';
import type { Starting } from './ports';
import type { PartialError } from './raw-error';
import type { Trace } from './reading';
import type { Tree } from './tree';

/** Runs one sort of formula. It throws what the formula throws. */
export type FormulaRunner<Op extends keyof Formulas> = (
  field: FieldNode,
  rule: Rule,
  formula: Formula<Op>,
  locals?: Locals,
) => unknown;

/** Runs one sort of check. @shownAs nothing */
export interface CheckRunner<Type extends keyof Checks> {
  /** With `item`, it looks at that item of a list in place of the field's value. */
  find?(
    field: FieldNode,
    validator: ValidatorPlan,
    check: Check<Type>,
    trace?: Trace,
    item?: { readonly value: unknown },
  ): readonly PartialError[];
}

/** What a feature keeps for a whole form. It hears of what happens to that. @shownAs nothing */
export interface FormPart {
  /** In a transaction, once the first load is in, and again under each new plan. */
  onStart?(isFirst: boolean): void;
  /** Once, when the form is ready. */
  onReady?(): void;
  /** Before the fields stop for another plan. */
  onNewPlan?(plan: Plan): void;
  /** Something that the user would want back has changed. */
  onChange?(): void;
  beforeLoad?(): void;
  afterLoad?(): void;
  onSubmitted?(isWholeForm: boolean): void;
  /** A field is about to get the focus. */
  onReveal?(field: FieldNode): void;
  onDestroy?(): void;
}

/** A feature's tables for a running form. Those of all provided features are merged. @shownAs nothing */
interface Tables extends CompileTables {
  readonly formulas: { readonly [Op in keyof Formulas]?: FormulaRunner<Op> };
  readonly checks: { readonly [Type in keyof Checks]?: CheckRunner<Type> };
  /** The classes of the fields, by role. */
  readonly nodes: { readonly [Role in FieldPlan['role']]?: new (tree: Tree) => FieldNode };
  /** In English. */
  readonly messages: CatalogueEntries;
}

/** A part of the engine that an application pays for only if it provides it. @shownAs nothing */
export interface Feature extends Partial<Tables>, CompileSteps {
  readonly outline: Outline;
  readonly brings?: readonly Feature[];
  readonly part?: new (tree: Tree) => FormPart;
  /** Adds its work to a field whose plan `hasWork`. */
  startField?(field: FieldNode, live: Starting): void;
}

/** The features of a form. */
export interface Features extends Tables, CompileFeatures {
  readonly provided: readonly Feature[];
  readonly parts: readonly Required<Feature>['part'][];
  readonly starters: readonly Required<Feature>['startField'][];
}

/** Features in the form that `provideSignalForms` takes. */
export const offer = (...features: Feature[]): SignalFormsFeature => ({ ɵsetups: [{ features }] });

/** The features that something offers, and all that they bring. */
export function offeredBy(offers: readonly SignalFormsFeature[]): Set<Feature> {
  const setups: readonly { readonly features?: readonly Feature[] }[] = offers.flatMap(({ ɵsetups }) => ɵsetups);
  const all = new Set(setups.flatMap(({ features }) => features ?? NONE));
  for (const { brings } of all) for (const feature of brings ?? NONE) all.add(feature);
  return all;
}

/** Merges features. Order is behaviour, so it is that of `outlines`, and never that of arrival. */
export function assemble(features: Iterable<Feature>, outlines: readonly Outline[]): Features {
  const byOutline = new Map(Array.from(features, (feature) => [feature.outline, feature]));
  const provided = outlines.flatMap((outline) => byOutline.get(outline) ?? NONE);
  // A list of the tables' names would keep the build from shortening them.
  const merged = <Table>(tableOf: (feature: Feature) => Table | undefined): Table =>
    Object.assign({}, ...provided.map(tableOf));
  return {
    types: merged((feature) => feature.types),
    rules: merged((feature) => feature.rules),
    validators: merged((feature) => feature.validators),
    keys: merged((feature) => feature.keys),
    formKeys: merged((feature) => feature.formKeys),
    services: merged((feature) => feature.services),
    formulas: merged((feature) => feature.formulas),
    checks: merged((feature) => feature.checks),
    nodes: merged((feature) => feature.nodes),
    messages: merged((feature) => feature.messages),
    provided,
    parts: provided.flatMap(({ part }) => part ?? NONE),
    starters: provided.flatMap(({ startField }) => startField ?? NONE),
    absent: outlines.filter((outline) => !byOutline.has(outline)),
  };
}
