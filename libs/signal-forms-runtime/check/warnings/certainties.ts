import { ɵplanAt } from 'signal-forms-runtime/core';
import type { FieldPlan, Formula, Node, Rule } from './plan-types';
import { comparisonOfFormula, comparisonOfNode, missOf, type Comparison } from './comparisons';
import { treeOf } from './formula-parts';

/** True or false whatever the user enters, or `undefined` if that depends. */
type Certainty = boolean | undefined;

const not = (certainty: Certainty): Certainty => (certainty === undefined ? undefined : !certainty);
const any = (parts: readonly Certainty[]): Certainty =>
  parts.includes(true) || (parts.includes(undefined) ? undefined : false);
const all = (parts: readonly Certainty[]): Certainty => not(any(parts.map(not)));

/** What a config's conditions are known to give without any values. */
export class Certainties {
  private readonly known = new Map<Rule, Certainty>();
  /** The value that a field must have for `given` to hold. */
  private readonly pinned?: { readonly field: FieldPlan | undefined; readonly value: unknown };

  /** With `given`, it is what they give while that condition holds. */
  constructor(private readonly given?: Rule) {
    const comparison = given && soleComparison(given);
    if (given && comparison?.values.length === 1 && !comparison.negated && !comparison.ofItem) {
      this.pinned = { field: ɵplanAt(given, comparison.keys), value: comparison.values[0] };
    }
  }

  /** Whether a field is in a state, by its own rules or by those of a container around it. */
  state(field: FieldPlan, state: 'hidden' | 'disabled' | 'readonly'): Certainty {
    const own = any(field[state].map((rule) => this.holds(rule)));
    return field.parent ? any([own, this.state(field.parent, state)]) : own;
  }

  holds(rule: Rule): Certainty {
    if (!this.known.has(rule)) this.known.set(rule, this.ofFormula(rule, rule.formula));
    return this.known.get(rule);
  }

  private ofFormula(rule: Rule, formula: Formula): Certainty {
    const { given } = this;
    if (given && given.owner.scope === rule.owner.scope && sameTest(given.formula, formula)) return true;
    switch (formula.op) {
      case 'value':
        // A condition with a mistake in it is left without a value.
        return formula.value === undefined ? undefined : Boolean(formula.value);
      case 'and':
      case 'or': {
        const parts = formula.parts.map((part) => this.ofFormula(rule, part));
        return parts.length > 0 && (formula.op === 'and' ? all(parts) : any(parts));
      }
      case 'not':
        return not(this.ofFormula(rule, formula.part));
      case 'debounced':
        return this.ofFormula(rule, formula.part);
      case 'rule':
        return this.holds(formula.rule);
      case 'compare':
        return this.ofComparison(rule, comparisonOfFormula(formula, rule));
      case 'expression':
        return this.ofNode(rule, treeOf(formula));
      default:
        return undefined;
    }
  }

  private ofNode(rule: Rule, node: Node): Certainty {
    if (node.type === 'Literal') return Boolean(node.value);
    if (node.type === 'Unary' && node.operator === '!') return not(this.ofNode(rule, node.argument));
    if (node.type !== 'Binary' || (node.operator !== '&&' && node.operator !== '||')) {
      return this.ofComparison(rule, comparisonOfNode(node));
    }
    const { operator } = node;
    const parts: Certainty[] = [];
    for (; node.type === 'Binary' && node.operator === operator; node = node.left) {
      parts.push(this.ofNode(rule, node.right));
    }
    return (operator === '&&' ? all : any)([...parts, this.ofNode(rule, node)]);
  }

  private ofComparison(rule: Rule, comparison: Comparison | undefined): Certainty {
    if (!comparison) return undefined;
    const { keys, values, negated, ofItem } = comparison;
    const { field, value } = this.pinned ?? {};
    if (field && !ofItem && field === ɵplanAt(rule, keys)) return values.includes(value) !== negated;
    return missOf(rule, comparison)?.values.length === values.length ? negated : undefined;
  }
}

function soleComparison(rule: Rule): Comparison | undefined {
  const { formula } = rule;
  if (formula.op === 'compare') return comparisonOfFormula(formula, rule);
  return formula.op === 'expression' ? comparisonOfNode(treeOf(formula)) : undefined;
}

function sameTest(a: Formula, b: Formula): boolean {
  if (a.op === 'expression' && b.op === 'expression') return a.expression === b.expression;
  if (a.op !== 'compare' || b.op !== 'compare') return a === b;
  return a.operator === b.operator && a.value === b.value && a.path.join('.') === b.path.join('.');
}
