import type { DerivationLogic, RuleFn } from '../../config/rules';
import { NONE } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { holdsValue } from '../../kernel/compile/fields';
import { functionRef } from '../../kernel/compile/function-ref';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { conditionRule, expressionFormula, makeRule, siteOf } from '../../kernel/compile/rules';
import type {} from '../async/feature';
import type { SourcePlan } from '../async/sources';
import type {} from '../conditions/logic';
import { addDependsOn } from '../rules/paths';

/** @shownAs nothing */
export interface DerivationPlan {
  readonly rule: Rule;
  /** Set for an async derivation, whose `rule` then has no formula. */
  readonly source: SourcePlan | undefined;
  readonly condition: Rule | undefined;
  readonly otherwise: unknown;
  readonly keepOnLoad: boolean;
  readonly stopOnUserOverride: boolean;
  readonly reEngage: boolean;
  readonly restores: boolean;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly derivation?: string | RuleFn;
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    derivations?: readonly DerivationPlan[];
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    deriveContainer(owner: FieldPlan, derivation: DerivationPlan): void;
    deriveSetting(
      compilation: Compilation,
      owner: FieldPlan,
      target: unknown,
      derivation: DerivationPlan,
      place: string,
    ): void;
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
      wording`a derivation needs exactly one of value, expression, functionName, http and asyncFunctionName.`,
    );
    return undefined;
  }
  const site = siteOf(owner, { view: isAsync ? 'root' : 'group', deriving: target === undefined });
  const source = isAsync
    ? compilation
        .use('asyncSource', place)
        ?.compile(compilation, site, config, place, byHttp ? undefined : 'asyncDerivations')
    : undefined;
  if (isAsync && !source) return undefined;
  const rule = source?.rule ?? makeRule(compilation, site, place);
  if (!source) {
    addDependsOn(compilation, rule, config.dependsOn, `${place}.dependsOn`);
    if (expression !== undefined) {
      rule.formula = expressionFormula(compilation, rule, expression, shorthand ? place : `${place}.expression`);
      if (target === 'options') rule.sharesResult = true;
    } else if (config.value !== undefined) rule.formula = { op: 'value', value: config.value };
    else
      rule.formula = {
        op: 'function',
        fn: functionRef(compilation, 'derivations', fn, functionName, `${place}.functionName`),
      };
  }
  const condition =
    config.condition === undefined
      ? undefined
      : conditionRule(compilation, site, config.condition, `${place}.condition`);
  if (config.trigger === 'debounced' && !source) {
    const debounce = compilation.use('debounce', `${place}.trigger`);
    if (condition) debounce?.(compilation, condition, config.debounceMs, place);
    debounce?.(compilation, rule, config.debounceMs, place, true);
  }
  const derivation: DerivationPlan = {
    rule,
    source,
    condition,
    otherwise: config.otherwise,
    keepOnLoad: config.onLoad === 'keep',
    stopOnUserOverride: !!config.stopOnUserOverride,
    reEngage: !!config.reEngageOnDependencyChange,
    restores: !!config.restore,
  };

  if (target !== undefined) {
    compilation.use('deriveSetting', `${place}.targetProperty`)?.(
      compilation,
      owner,
      target,
      derivation,
      `${place}.targetProperty`,
    );
  } else if (owner.role === 'value') {
    owner.derivations = [...(owner.derivations ?? NONE), derivation];
    owner.derivedBy = owner.derivedBy.concat(condition ? [rule, condition] : [rule]);
    owner.hasWork = true;
  } else if (holdsValue(owner)) {
    compilation.use('deriveContainer', place)?.(owner, derivation);
  } else {
    compilation.report(
      'shape',
      place,
      wording`a ${owner.type} has no value to derive. Use a group, or give a targetProperty.`,
    );
  }
  return derivation;
}
