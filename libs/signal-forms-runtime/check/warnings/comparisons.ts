import { ɵplanAt } from 'signal-forms-runtime/core';
import { isObject } from '../description/parts';
import type { FieldPlan, Formula, Node, Rule } from './plan-types';
import { keysOf } from './formula-parts';

/** A test of whether a field holds one of some fixed values. */
export interface Comparison {
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
  /** The test holds when the field has none of them. */
  readonly negated: boolean;
  /** It asks about an item of the field's list, and not about the whole value. */
  readonly ofItem?: boolean;
  /** `1` and `'1'` are the same to it. */
  readonly loose?: boolean;
}

/** The values that a comparison waits for in vain. */
export interface Miss {
  readonly field: FieldPlan;
  readonly values: readonly unknown[];
  readonly options: readonly unknown[];
}

export function comparisonOfFormula(
  { path, operator, value }: Extract<Formula, { op: 'compare' }>,
  rule: Rule,
): Comparison | undefined {
  const comparison = { keys: path, negated: operator.startsWith('not'), loose: rule === rule.owner.otherCase };
  if (/^(not)?equals$/i.test(operator)) return { ...comparison, values: [value] };
  if (/^(not)?includes$/i.test(operator)) return { ...comparison, values: [value], ofItem: true };
  return /^(not)?in$/i.test(operator) && Array.isArray(value) ? { ...comparison, values: value } : undefined;
}

export function comparisonOfNode(node: Node): Comparison | undefined {
  const between = (subject: Node | undefined, literals: readonly (Node | undefined)[], more: Partial<Comparison>) => {
    const keys = subject && keysOf(subject);
    const values = literals.flatMap((literal) => (literal?.type === 'Literal' ? [literal.value] : []));
    return keys && values.length === literals.length ? { keys, values, negated: false, ...more } : undefined;
  };
  if (node.type === 'Binary' && /^[=!]==?$/.test(node.operator)) {
    const more = { negated: node.operator[0] === '!', loose: node.operator.length === 2 };
    return between(node.left, [node.right], more) ?? between(node.right, [node.left], more);
  }
  if (node.type !== 'Call' || node.callee.type !== 'Member') return undefined;
  const { object, property } = node.callee;
  if (property.type !== 'Name' || property.name !== 'includes') return undefined;
  const [argument] = node.arguments;
  return object.type === 'List'
    ? between(argument, object.elements, {})
    : between(object, [argument], { ofItem: true });
}

/** What a comparison asks for that its field can never hold, if the field's options are all known. */
export function missOf(rule: Rule, { keys, values, ofItem = false, loose }: Comparison): Miss | undefined {
  const field = ɵplanAt(rule, keys);
  if (!field || !['select', 'radio', 'multi-checkbox'].includes(field.type)) return undefined;
  const { config, options: source, properties, derivations, kind } = field;
  if (!Array.isArray(config.options) || source || properties?.has('options') || derivations || config.other)
    return undefined;
  if (Array.isArray(kind?.empty) !== ofItem) return undefined;

  const { options, exact, texts } = choicesOf(field);
  // Beyond the same text, `==` has rules for numbers and booleans that are not worth a false warning.
  const fitsLoosely = (value: unknown) =>
    texts.has(String(value)) || texts.has(String(Number(value))) || typeof value === 'boolean';
  const missing = values.filter(
    (value) => typeof value !== 'object' && (value ?? '') !== '' && !exact.has(value) && !(loose && fitsLoosely(value)),
  );
  return missing.length ? { field, values: missing, options } : undefined;
}

const choices = new WeakMap<FieldPlan, { options: unknown[]; exact: Set<unknown>; texts: Set<string> }>();

/** A field's options, and what it can hold: those and its default. */
function choicesOf(field: FieldPlan) {
  let found = choices.get(field);
  if (!found) {
    const options = (field.config.options ?? []).map((option: unknown) =>
      isObject(option) ? option['value'] : option,
    );
    const held = [...options, ...[field.initial].flat()].filter((value) => typeof value !== 'object');
    const texts = held.flatMap((value) =>
      typeof value === 'boolean' ? [String(value), String(+value)] : String(value),
    );
    choices.set(field, (found = { options, exact: new Set(held), texts: new Set(texts) }));
  }
  return found;
}
