import type { Condition } from '../../config/rules';
import { isRecord, own } from '../../data/values';
import { wording } from '../../data/wording';
import { nameOf, type Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { Formula, Rule } from '../../kernel/compile/plan';
import { expressionFormula, NOTHING } from '../../kernel/compile/rules';
import { suggest } from '../../kernel/compile/suggest';
import { addDependsOn, addWrittenPath } from '../rules/paths';
import { OPERATORS } from './operators';

declare module '../../kernel/compile/plan' {
  interface Formulas {
    compare: {
      /** Starts with `formValue`, or with a bare name. */
      readonly path: readonly string[];
      readonly operator: string;
      readonly value: unknown;
      readonly test: (value: unknown) => unknown;
    };
    and: { readonly parts: readonly Formula[] };
    or: { readonly parts: readonly Formula[] };
    not: { readonly part: Formula };
    rule: { readonly rule: Rule };
    form: { readonly state: 'formInvalid' | 'formSubmitting' | 'pageInvalid' };
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    asyncCondition(
      compilation: Compilation,
      rule: Rule,
      condition: Extract<Condition, { type: 'http' | 'async' }>,
      place: string,
    ): Formula;
  }
}

const TYPES = ['fieldValue', 'javascript', 'custom', 'and', 'or', 'not', 'http', 'async'];

export function conditionFormula(compilation: Compilation, rule: Rule, condition: Condition, place: string): Formula {
  if (typeof condition === 'boolean') return { op: 'value', value: condition };
  if (typeof condition === 'function') return { op: 'function', fn: { inline: condition } };
  if (condition === 'formInvalid' || condition === 'pageInvalid' || condition === 'formSubmitting') {
    const { role } = rule.owner;
    if (condition !== 'formSubmitting' && role !== 'button' && role !== 'display') {
      compilation.report(
        'ring',
        place,
        wording`"${condition}" is for buttons and texts: whether the form is valid depends on this field.`,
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
        ? { op: 'function', fn: functionRef(compilation, 'customFunctions', fn, functionName, `${place}.functionName`) }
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
    case 'async':
      return compilation.use('asyncCondition', place)?.(compilation, rule, condition, place) ?? NOTHING;
  }
  const type = nameOf(own(condition, 'type'));
  compilation.report(
    'unknown-type',
    `${place}.type`,
    wording`no condition type "${type}".${suggest(compilation, type, () => TYPES)}`,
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
  const path = addWrittenPath(compilation, rule, `formValue.${fieldPath}`, `${place}.fieldPath`);
  if (!compilation.expect(typeof operator === 'string', `${place}.operator`, 'an operator', operator)) return NOTHING;
  const makeTest = own(OPERATORS, operator);
  if (!makeTest) {
    const known = Object.keys(OPERATORS);
    compilation.report(
      'unknown-type',
      `${place}.operator`,
      wording`no operator "${operator}".${suggest(compilation, operator, () => known)}`,
    );
  }
  const test = makeTest && compilation.attempt('argument', `${place}.value`, () => makeTest(value));
  return test ? { op: 'compare', path, operator, value, test } : NOTHING;
}
