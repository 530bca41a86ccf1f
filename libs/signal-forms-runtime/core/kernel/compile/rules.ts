import type { Condition } from '../../config/rules';
import { NONE, isRecord, own } from '../../data/values';
import type { Compilation } from './compilation';
import type { FieldPlan, Formula, Rule } from './plan';

export const NOTHING: Formula = { op: 'value', value: undefined };

/** Where a rule stands: all of a {@link Rule} that its parts share. */
export type RuleSite = Pick<Rule, 'owner' | 'view' | 'inside' | 'locals' | 'deriving'>;

export function siteOf(owner: FieldPlan, changes?: Partial<RuleSite>): RuleSite {
  const view = owner.role === 'button' ? 'button' : 'root';
  return Object.assign<RuleSite, unknown>({ owner, view, inside: false, locals: NONE, deriving: false }, changes);
}

/** A rule with no formula yet. */
export function emptyRule({ owner, view, inside, locals, deriving }: RuleSite, place: string): Rule {
  return {
    place,
    owner,
    view,
    inside,
    locals,
    deriving,
    formula: NOTHING,
    paths: NONE,
    dependsOn: NONE,
    reads: NONE,
    ring: false,
  };
}

export function makeRule(
  compilation: Compilation,
  site: RuleSite,
  place: string,
  build?: (rule: Rule) => Formula,
): Rule {
  const rule = emptyRule(site, place);
  compilation.rules.push(rule);
  if (build) rule.formula = build(rule);
  return rule;
}

/** A constant needs no feature. */
export function conditionRule(compilation: Compilation, site: RuleSite, condition: Condition, place: string): Rule {
  return makeRule(compilation, site, place, (rule) => {
    if (typeof condition === 'boolean') return { op: 'value', value: condition };
    // Naming the function that brings both saves its user a round.
    if (typeof condition === 'string' && !compilation.features.services.condition)
      return expressionFormula(compilation, rule, condition, place);
    return compilation.use('condition', place)?.(compilation, rule, condition, place) ?? NOTHING;
  });
}

export function expressionFormula(compilation: Compilation, rule: Rule, source: unknown, place: string): Formula {
  if (!compilation.expect(typeof source === 'string', place, 'an expression', source)) return NOTHING;
  return compilation.use('expression', place)?.(compilation, rule, source as string, place) ?? NOTHING;
}

export function expressionRule(compilation: Compilation, site: RuleSite, source: unknown, place: string): Rule {
  return makeRule(compilation, site, place, (rule) => expressionFormula(compilation, rule, source, place));
}

export function expressionRules(
  compilation: Compilation,
  site: RuleSite,
  sources: Readonly<Record<string, unknown>> | undefined,
  place: string,
): Record<string, Rule> {
  return Object.fromEntries(
    Object.entries(compilation.record(sources, place)).map(([name, source]) => [
      name,
      expressionRule(compilation, site, source, `${place}.${name}`),
    ]),
  );
}

/** Checks the `{{ expressions }}` of a text, in every language that it has. With no `owner`, only that they can run. */
export function checkText(compilation: Compilation, owner: FieldPlan | undefined, text: unknown, place: string): void {
  for (const variant of typeof text === 'string' ? [text] : isRecord(text) ? Object.values(text) : NONE) {
    if (typeof variant !== 'string' || !variant.includes('{{')) continue;
    const check = compilation.use('checkTemplate', place);
    if (owner) check?.(compilation, owner, variant, place);
  }
}

/** Makes sure that the `{{ expressions }}` under some keys of an object can run. */
export function noteTexts(compilation: Compilation, holder: unknown, keys: readonly string[], place: string): void {
  if (compilation.features.services.checkTemplate) return;
  for (const key of keys) checkText(compilation, undefined, own(holder, key), `${place}.${key}`);
}
