import { NONE, appended, isRecord, splitPath } from '../data/values';
import { compileExpression } from '../expression/compile-expression';
import { BUILT_IN_FUNCTIONS } from '../expression/functions';
import { splitTemplate } from '../expression/template';
import type { Compilation } from './compilation';
import { resolvePath } from './names';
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

/** Notes that a rule reads a path. The path is checked when all fields are known. */
export function addPath(compilation: Compilation, rule: Rule, path: readonly string[], place: string): void {
  rule.paths = appended(rule.paths, path);
  compilation.last.push(() => resolvePath(compilation, rule, path, place));
}

export function expressionFormula(compilation: Compilation, rule: Rule, source: unknown, place: string): Formula {
  if (!compilation.expect(typeof source === 'string', place, 'an expression', source)) return NOTHING;
  const text = source as string;
  const expression =
    compilation.expressions.get(text) ?? compilation.attempt('syntax', place, () => compileExpression(text));
  if (!expression) return NOTHING;
  compilation.expressions.set(text, expression);
  for (const path of expression.reads) addPath(compilation, rule, path, place);
  for (const name of expression.calls) {
    if (BUILT_IN_FUNCTIONS.includes(name) || compilation.has('expressionFunctions', name)) continue;
    const advice = compilation.suggest(name, () => [
      ...BUILT_IN_FUNCTIONS,
      ...compilation.names('expressionFunctions'),
    ]);
    compilation.report('unknown-function', place, `no function "${name}".${advice}`);
  }
  return { op: 'expression', expression };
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

export function addDependsOn(
  compilation: Compilation,
  rule: Rule,
  paths: readonly string[] | undefined,
  place: string,
): void {
  compilation.list(paths, place).forEach((text, index) => {
    const entry = `${place}[${index}]`;
    if (!compilation.expect(typeof text === 'string' && text !== '', entry, 'a path', text)) return;
    // A rule depends on what it reads anyway, which is all that `*` asks for.
    if (text === '*') return;
    const path = splitPath(text).map((key, depth) => (key === '$' ? '*' : depth ? key : (ALIASES.get(key) ?? key)));
    if (text.startsWith('$group') && !rule.owner.scope?.parent) {
      return compilation.report('shape', entry, '$group needs a group or a row around the field.');
    }
    rule.dependsOn = appended(rule.dependsOn, path);
    addPath(compilation, rule, path, entry);
  });
}

const ALIASES = /* @__PURE__ */ new Map([
  ['$self', 'fieldValue'],
  ['$group', 'groupValue'],
]);

/** Checks the `{{ expressions }}` of a text, in every language that it has. */
export function checkText(compilation: Compilation, owner: FieldPlan, text: unknown, place: string): void {
  for (const variant of typeof text === 'string' ? [text] : isRecord(text) ? Object.values(text) : []) {
    if (typeof variant !== 'string' || !variant.includes('{{')) continue;
    for (const part of compilation.attempt('syntax', place, () => splitTemplate(variant)) ?? []) {
      if (typeof part !== 'string') expressionRule(compilation, siteOf(owner), part.source, place);
    }
  }
}
