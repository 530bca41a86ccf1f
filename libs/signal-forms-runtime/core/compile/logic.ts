import type { ActionRef, Condition, DerivationLogic, Logic, RuleSet, RuleSetUse, StateLogic } from '../config/rules';
import { NONE, isRecord, isUnsafeKey, toList } from '../data/values';
import { nameOf, type Compilation } from './compilation';
import { conditionRule, debounce } from './conditions';
import type { DerivationPlan, FieldPlan, Formula, Rule } from './plan';
import { addDependsOn, expressionFormula, expressionRule, makeRule, siteOf } from './rules';
import { compileSource } from './sources';
import { compileShorthand, compileValidators } from './validators';

const TYPES = ['hidden', 'disabled', 'readonly', 'required', 'derivation', 'action'];

/** The conditions of the `applyWhen` entries around a rule set. */
type Guards = readonly Rule[];

/** Makes a condition hold only while its guards do. */
function guard(rule: Rule, guards: Guards): Rule {
  if (!guards.length) return rule;
  rule.formula = { op: 'and', parts: [...guards.map((part): Formula => ({ op: 'rule', rule: part })), rule.formula] };
  return rule;
}

export function compileLogic(
  compilation: Compilation,
  owner: FieldPlan,
  logic: readonly Logic[] | undefined,
  place: string,
  guards: Guards = NONE,
): void {
  compilation.each(logic, place, (entry, entryPlace) => {
    if (entry.type === 'derivation') {
      const added = addDerivation(
        compilation,
        owner,
        guards.length ? { condition: true, ...entry } : entry,
        entryPlace,
      );
      if (added?.condition) guard(added.condition, guards);
    } else if (entry.type === 'action') {
      const condition = guard(
        conditionRule(compilation, siteOf(owner), entry.condition, `${entryPlace}.condition`),
        guards,
      );
      checkAction(compilation, entry.action ?? '', `${entryPlace}.action`);
      owner.actions = [...(owner.actions ?? NONE), { condition, action: entry.action }];
    } else if (TYPES.includes(entry.type)) {
      const rule = guard(conditionRule(compilation, siteOf(owner), entry.condition, `${entryPlace}.condition`), guards);
      addDependsOn(compilation, rule, entry.dependsOn, `${entryPlace}.dependsOn`);
      if (entry.trigger === 'debounced') debounce(compilation, rule, entry.debounceMs, entryPlace);
      addState(compilation, owner, entry.type, rule);
    } else {
      const type = nameOf(entry.type);
      compilation.report(
        'unknown-type',
        `${entryPlace}.type`,
        `no logic type "${type}".${compilation.suggest(type, () => TYPES)}`,
      );
    }
  });
}

export function addState(compilation: Compilation, owner: FieldPlan, state: StateLogic['type'], rule: Rule): void {
  if (state !== 'required') {
    owner[state] = [...owner[state], rule];
    return;
  }
  if (owner.role !== 'value') owner.requiredInside = [...(owner.requiredInside ?? NONE), rule];
  if (owner.role === 'value' || owner.array) addRequired(compilation, owner, rule);
}

export function addRequired(compilation: Compilation, owner: FieldPlan, rule: Rule): void {
  const always = rule.formula.op === 'value';
  if (rule.formula.op === 'value' && !rule.formula.value) return;
  const added = compileShorthand(
    compilation,
    { owner, when: always ? undefined : [rule] },
    'required',
    undefined,
    rule.place,
  );
  owner.validators = [...owner.validators, ...added];
}

export function checkAction(compilation: Compilation, action: ActionRef | undefined, place: string): void {
  for (const entry of toList(action)) {
    if (typeof entry !== 'function') compilation.functionRef('actions', undefined, entry, place);
  }
}

export function addDerivation(
  compilation: Compilation,
  owner: FieldPlan,
  config: DerivationLogic,
  place: string,
  shorthand = false,
): DerivationPlan | undefined {
  const { targetProperty: target, expression, fn, functionName } = config;
  const byHttp = config.source === 'http' || config.http !== undefined;
  const isAsync =
    byHttp || config.source === 'asyncFunction' || !!config.asyncFn || config.asyncFunctionName !== undefined;
  const sources = [isAsync, expression !== undefined, !!fn || functionName !== undefined, config.value !== undefined];
  if (sources.filter(Boolean).length !== 1) {
    compilation.report(
      'shape',
      place,
      'a derivation needs exactly one of value, expression, functionName, http and asyncFunctionName.',
    );
    return undefined;
  }
  const site = siteOf(owner, { view: isAsync ? 'root' : 'group', deriving: target === undefined });
  const source = isAsync
    ? compileSource(compilation, site, config, place, byHttp ? undefined : 'asyncDerivations')
    : undefined;
  const rule = source?.rule ?? makeRule(compilation, site, place);
  if (!source) {
    addDependsOn(compilation, rule, config.dependsOn, `${place}.dependsOn`);
    if (expression !== undefined)
      rule.formula = expressionFormula(compilation, rule, expression, shorthand ? place : `${place}.expression`);
    else if (config.value !== undefined) rule.formula = { op: 'value', value: config.value };
    else
      rule.formula = {
        op: 'function',
        fn: compilation.functionRef('derivations', fn, functionName, `${place}.functionName`),
      };
  }
  const condition =
    config.condition === undefined
      ? undefined
      : conditionRule(compilation, site, config.condition, `${place}.condition`);
  if (config.trigger === 'debounced' && !source) {
    if (condition) debounce(compilation, condition, config.debounceMs, place);
    debounce(compilation, rule, config.debounceMs, place, true);
  }
  const derivation: DerivationPlan = {
    rule,
    source,
    condition,
    otherwise: config.otherwise,
    keepOnLoad: config.onLoad === 'keep',
    stopOnUserOverride: !!config.stopOnUserOverride,
    reEngage: !!config.reEngageOnDependencyChange,
  };

  if (target !== undefined) {
    const keys = typeof target === 'string' ? target.split('.') : NONE;
    const fits =
      keys.length > 0 && keys.length <= 2 && !keys.some(isUnsafeKey) && keys[0] !== 'type' && keys[0] !== 'key';
    if (!compilation.expect(fits, `${place}.targetProperty`, 'a setting such as "label" or "props.hint"', target))
      return undefined;
    const properties = (owner.properties ??= new Map());
    properties.set(target, [...(properties.get(target) ?? NONE), derivation]);
  } else if (owner.role === 'value') {
    owner.derivations = [...owner.derivations, derivation];
  } else {
    compilation.report(
      'shape',
      place,
      `a ${owner.type} has no value of its own to derive. Derive the fields in it, or give a targetProperty.`,
    );
  }
  return derivation;
}

/** Applies a field's `schemas`: reusable sets of validators and logic. */
export function applyRuleSets(
  compilation: Compilation,
  owner: FieldPlan,
  uses: readonly RuleSetUse[] | undefined,
  place: string,
  guards: Guards = NONE,
  eachItem = false,
): void {
  compilation.each(uses, place, (use, usePlace) => {
    const [set, setPlace] = findRuleSet(compilation, use.schema, `${usePlace}.schema`);
    if (!set) return;
    compilation.spend(1 + owner.validators.length / 100);
    let when = guards;
    if (use.type === 'applyWhen') {
      when = [...when, conditionRule(compilation, siteOf(owner), use.condition as Condition, `${usePlace}.condition`)];
    } else if (use.type === 'applyWhenValue') {
      when = [
        ...when,
        expressionRule(
          compilation,
          siteOf(owner, { locals: ['value'] }),
          use.typePredicate,
          `${usePlace}.typePredicate`,
        ),
      ];
    } else {
      compilation.expect(
        use.type === 'apply' || use.type === 'applyEach',
        `${usePlace}.type`,
        'apply, applyWhen, applyWhenValue or applyEach',
        use.type,
      );
    }
    const rows = use.type === 'applyEach' ? owner.array?.templates : undefined;
    const each = eachItem || (use.type === 'applyEach' && !rows);
    for (const target of rows ?? [owner]) {
      const added = compileValidators(
        compilation,
        { owner: target, when, each },
        set.validators,
        `${setPlace}.validators`,
      );
      target.validators = [...target.validators, ...added];
      compileLogic(compilation, target, set.logic, `${setPlace}.logic`, when);
      compilation.nested(() =>
        applyRuleSets(compilation, target, set.subSchemas, `${setPlace}.subSchemas`, when, each),
      );
    }
  });
}

function findRuleSet(compilation: Compilation, schema: string | RuleSet, place: string): [RuleSet | undefined, string] {
  if (isRecord(schema)) return [schema, place];
  const sets = compilation.list(compilation.config.schemas, 'schemas');
  const index = sets.findIndex((set) => isRecord(set) && set.name === schema);
  if (index < 0) {
    const name = nameOf(schema);
    const advice = compilation.suggest(name, () => sets.map((set) => nameOf(set?.name)));
    compilation.report('unknown-path', place, `no "${name}" in the config's schemas.${advice}`);
  }
  return [sets[index], `schemas[${index}]`];
}
