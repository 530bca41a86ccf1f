import { ClosureCompiler } from '../features/expressions/language/closures';
import type { Expression } from '../features/expressions/language/compile-expression';
import { metered } from '../features/expressions/language/limits';
import { parse } from '../features/expressions/language/parse';
import type { Node } from '../features/expressions/language/syntax';
import type { Formula } from '../kernel/compile/plan';

const firstNames = /* @__PURE__ */ new WeakMap<Expression, string | undefined>();

/** The name that an expression reads before all else, and so in any case, if that is plain to see. */
export function firstNameOf(expression: Expression): string | undefined {
  if (!firstNames.has(expression)) firstNames.set(expression, firstName(parse(expression.source)));
  return firstNames.get(expression);
}

function firstName(node: Node): string | undefined {
  for (;;) {
    if (node.type === 'Binary') node = node.left;
    else if (node.type === 'Member') node = node.object;
    else if (node.type === 'Unary') node = node.argument;
    else if (node.type === 'Conditional') node = node.test;
    else return node.type === 'Name' && node.name !== 'Math' ? node.name : undefined;
  }
}

const cache = /* @__PURE__ */ new WeakMap<Expression, Formula>();

/** An expression's truth as `and`, `or` and `not` over its parts, so that each part can be known or unknown by itself. */
export function logicOf(expression: Expression): Formula {
  let logic = cache.get(expression);
  if (!logic) cache.set(expression, (logic = split(parse(expression.source), expression)));
  return logic;
}

function split(node: Node, whole: Expression): Formula {
  if (node.type === 'Unary' && node.operator === '!') return { op: 'not', part: split(node.argument, whole) };
  if (node.type === 'Conditional') {
    const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => split(part, whole));
    const both = (...parts: Formula[]): Formula => ({ op: 'and', parts });
    return { op: 'or', parts: [both(test, yes), both({ op: 'not', part: test }, no), both(yes, no)] };
  }
  if (node.type === 'Binary' && (node.operator === '&&' || node.operator === '||')) {
    const operands: Node[] = [];
    let left: Node = node;
    for (; left.type === 'Binary' && left.operator === node.operator; left = left.left) operands.push(left.right);
    const parts = [left, ...operands.reverse()].map((part) => split(part, whole));
    return { op: node.operator === '&&' ? 'and' : 'or', parts };
  }
  const closure = new ClosureCompiler().compile(node);
  const part: Expression = { ...whole, evaluate: (scope) => metered(closure, { scope, slots: [] }) };
  const leaf: Formula = { op: 'expression', expression: part };
  cache.set(part, leaf);
  firstNames.set(part, firstName(node));
  return leaf;
}
