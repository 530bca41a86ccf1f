import type { Condition } from '../../config/rules';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { LimitError, LIMITS } from '../../data/limits';
import { isRecord, NONE } from '../../data/values';
import { advice, wording } from '../../data/wording';
import { nameOf, type Compilation } from '../../kernel/compile/compilation';
import { addToValidators } from '../../kernel/compile/field-rules';
import { ownTemplates, type FieldPlan } from '../../kernel/compile/plan';
import { conditionRule, expressionRule, siteOf } from '../../kernel/compile/rules';
import { suggest } from '../../kernel/compile/suggest';
import { compileValidators } from '../../kernel/compile/validators';
import { offer, type Feature } from '../../kernel/tree/feature';
import { CONDITIONS } from '../conditions/feature';
import { compileLogic, type Guards } from '../conditions/logic';
import type { RuleSet, RuleSetUse } from './keys';
import { RULE_SETS_OUTLINE } from './outline';

const spent = /* @__PURE__ */ new WeakMap<Compilation, number>();

/** Rule sets that apply each other multiply, so a small config could otherwise make endless work. */
function spendUses(compilation: Compilation, cost: number): void {
  const uses = (spent.get(compilation) ?? 0) + cost;
  if (uses > LIMITS.ruleSetUses) throw new LimitError('uses of rule sets', LIMITS.ruleSetUses);
  spent.set(compilation, uses);
}

/** Applies a field's `schemas`: reusable sets of validators and logic. */
function applyRuleSets(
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
    spendUses(compilation, 1 + owner.validators.length / 100);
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
        advice`apply, applyWhen, applyWhenValue or applyEach`,
        use.type,
      );
    }
    const rows = use.type === 'applyEach' ? ownTemplates(owner) : undefined;
    const each = eachItem || (use.type === 'applyEach' && !rows);
    for (const target of rows ?? [owner]) {
      const added = compileValidators(
        compilation,
        { owner: target, when, each },
        set.validators,
        `${setPlace}.validators`,
      );
      addToValidators(target, added);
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
    compilation.report(
      'unknown-path',
      place,
      wording`no "${name}" in the config's schemas.${suggest(compilation, name, () => sets.map((set) => nameOf(set?.name)))}`,
    );
  }
  return [sets[index], `schemas[${index}]`];
}

export const RULE_SETS: Feature = {
  outline: RULE_SETS_OUTLINE,
  brings: [CONDITIONS],
  keys: { schemas: applyRuleSets },
};

/** Named sets of validators and logic: the key `schemas`. */
export const withRuleSets = (): SignalFormsFeature => offer(RULE_SETS);
