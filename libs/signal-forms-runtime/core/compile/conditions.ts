import type { Condition } from '../config/rules';
import { isRecord, own, splitPath } from '../data/values';
import { nameOf, type Compilation } from './compilation';
import { OPERATORS } from './operators';
import type { Formula, Rule, SlowFormula } from './plan';
import { NOTHING, addDependsOn, addPath, expressionFormula, makeRule, type RuleSite } from './rules';
import { compileSource } from './sources';

const TYPES = ['fieldValue', 'javascript', 'custom', 'and', 'or', 'not', 'http', 'async'];

export function conditionRule(compilation: Compilation, site: RuleSite, condition: Condition, place: string): Rule {
  return makeRule(compilation, site, place, (rule) => conditionFormula(compilation, rule, condition, place));
}

/** Makes a rule's result follow its inputs only after they have rested. With `derives`, it is no condition. */
export function debounce(
  compilation: Compilation,
  rule: Rule,
  ms: number | undefined,
  place: string,
  derives = false,
): void {
  rule.formula = slow({
    op: 'debounced',
    part: rule.formula,
    ms: compilation.duration(ms, `${place}.debounceMs`, 500),
    rule,
    derives,
  });
}

function slow(formula: SlowFormula): Formula {
  (formula.rule.owner.slow ??= []).push(formula);
  return formula;
}

function conditionFormula(compilation: Compilation, rule: Rule, condition: Condition, place: string): Formula {
  if (typeof condition === 'boolean') return { op: 'value', value: condition };
  if (typeof condition === 'function') return { op: 'function', fn: { inline: condition } };
  if (condition === 'formInvalid' || condition === 'pageInvalid' || condition === 'formSubmitting') {
    const { role } = rule.owner;
    if (condition !== 'formSubmitting' && role !== 'button' && role !== 'display') {
      compilation.report(
        'ring',
        place,
        `"${condition}" is for buttons and texts: whether the form is valid depends on this field.`,
      );
    }
    return { op: 'form', state: condition };
  }
  if (typeof condition === 'string') return expressionFormula(compilation, rule, condition, place);
  if (!compilation.expect(isRecord(condition), place, 'a condition', condition)) return NOTHING;

  const part = (inner: Condition, innerPlace: string): Formula =>
    compilation.nested(() => conditionFormula(compilation, rule, inner, innerPlace));

  switch (condition.type) {
    case 'fieldValue':
      return comparison(compilation, rule, condition, place);
    case 'javascript':
    case 'custom': {
      const { fn, functionName, expression, dependsOn } = condition as Extract<Condition, { type: 'custom' }>;
      addDependsOn(compilation, rule, dependsOn, `${place}.dependsOn`);
      return fn || functionName !== undefined
        ? { op: 'function', fn: compilation.functionRef('customFunctions', fn, functionName, `${place}.functionName`) }
        : expressionFormula(compilation, rule, expression, `${place}.expression`);
    }
    case 'and':
    case 'or':
      return {
        op: condition.type,
        parts: compilation
          .list(condition.conditions, `${place}.conditions`)
          .map((inner, index) => part(inner, `${place}.conditions[${index}]`)),
      };
    case 'not':
      return { op: 'not', part: part(condition.condition, `${place}.condition`) };
    case 'http':
    case 'async': {
      const source = compileSource(
        compilation,
        rule,
        condition,
        place,
        condition.type === 'async' ? 'asyncConditions' : undefined,
      );
      const cacheMs =
        condition.type === 'http'
          ? compilation.duration(condition.cacheDurationMs, `${place}.cacheDurationMs`, 30_000)
          : 0;
      return slow({ op: 'async', source: { ...source, cacheMs }, pendingValue: !!condition.pendingValue, rule });
    }
  }
  const type = nameOf(own(condition, 'type'));
  compilation.report(
    'unknown-type',
    `${place}.type`,
    `no condition type "${type}".${compilation.suggest(type, () => TYPES)}`,
  );
  return NOTHING;
}

function comparison(
  compilation: Compilation,
  rule: Rule,
  { fieldPath, operator, value }: Extract<Condition, { type: 'fieldValue' }>,
  place: string,
): Formula {
  if (
    !compilation.expect(typeof fieldPath === 'string' && fieldPath !== '', `${place}.fieldPath`, 'a path', fieldPath)
  ) {
    return NOTHING;
  }
  const path = ['formValue', ...splitPath(fieldPath)];
  addPath(compilation, rule, path, `${place}.fieldPath`);
  if (!compilation.expect(typeof operator === 'string', `${place}.operator`, 'an operator', operator)) return NOTHING;
  const makeTest = own(OPERATORS, operator);
  if (!makeTest) {
    const advice = compilation.suggest(operator, () => Object.keys(OPERATORS));
    compilation.report('unknown-type', `${place}.operator`, `no operator "${operator}".${advice}`);
  }
  const test = makeTest && compilation.attempt('argument', `${place}.value`, () => makeTest(value));
  return test ? { op: 'compare', path, operator, value, test } : NOTHING;
}
