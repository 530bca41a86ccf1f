import type { ActionRef, DerivationLogic, Logic } from '../../config/rules';
import { NONE } from '../../data/values';
import { wording } from '../../data/wording';
import { nameOf, type Compilation } from '../../kernel/compile/compilation';
import { addState } from '../../kernel/compile/field-rules';
import type { FieldPlan, Formula, Rule } from '../../kernel/compile/plan';
import { conditionRule, siteOf } from '../../kernel/compile/rules';
import { suggest } from '../../kernel/compile/suggest';
import { addDependsOn } from '../rules/paths';
import { addParts } from '../rules/rings';

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly logic?: readonly Logic[];
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    derivationLogic(
      compilation: Compilation,
      owner: FieldPlan,
      entry: DerivationLogic,
      place: string,
    ): { readonly condition: Rule | undefined } | undefined;
    actionLogic(compilation: Compilation, owner: FieldPlan, condition: Rule, action: ActionRef, place: string): void;
    /** Makes a rule's result follow its inputs only after they have rested. With `derives`, it is no condition. */
    debounce(compilation: Compilation, rule: Rule, ms: number | undefined, place: string, derives?: boolean): void;
  }
}

const TYPES = ['hidden', 'disabled', 'readonly', 'required', 'derivation', 'action'];

/** The conditions of the `applyWhen` entries around a rule set. */
export type Guards = readonly Rule[];

/** Makes a condition hold only while its guards do. */
function guard(rule: Rule, guards: Guards): Rule {
  if (!guards.length) return rule;
  rule.formula = { op: 'and', parts: [...guards.map((part): Formula => ({ op: 'rule', rule: part })), rule.formula] };
  addParts(rule, guards);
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
      const added = compilation.use('derivationLogic', entryPlace)?.(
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
      compilation.use('actionLogic', entryPlace)?.(compilation, owner, condition, entry.action, entryPlace);
    } else if (TYPES.includes(entry.type)) {
      const rule = guard(conditionRule(compilation, siteOf(owner), entry.condition, `${entryPlace}.condition`), guards);
      addDependsOn(compilation, rule, entry.dependsOn, `${entryPlace}.dependsOn`);
      if (entry.trigger === 'debounced')
        compilation.use('debounce', `${entryPlace}.trigger`)?.(compilation, rule, entry.debounceMs, entryPlace);
      addState(compilation, owner, entry.type, rule);
    } else {
      const type = nameOf(entry.type);
      compilation.report(
        'unknown-type',
        `${entryPlace}.type`,
        wording`no logic type "${type}".${suggest(compilation, type, () => TYPES)}`,
      );
    }
  });
}
