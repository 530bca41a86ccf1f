import { ɵparseExpression } from 'signal-forms-runtime/core';
import { isObject } from '../description/parts';
import type { Formula, Node } from './plan-types';

/** The formulas at the ends of an `and`, `or` or `not`. Another rule that it refers to is looked at on its own. */
export function leavesOf(formula: Formula): Formula[] {
  if ('parts' in formula) return formula.parts.flatMap(leavesOf);
  return 'part' in formula ? leavesOf(formula.part) : [formula];
}

const trees = new WeakMap<object, Node>();

export function treeOf({ expression }: Extract<Formula, { op: 'expression' }>): Node {
  let tree = trees.get(expression);
  if (!tree) trees.set(expression, (tree = ɵparseExpression(expression.source)));
  return tree;
}

/** Every node of a syntax tree. A long sum is a deep tree, so this does not recurse. */
export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (node.type === 'Literal') continue;
    for (const part of Object.values(node).flat(2) as unknown[]) {
      if (isObject(part) && 'type' in part) nodes.push(part as Node);
    }
  }
  return nodes;
}

/** The keys of `a.b['c']`, or nothing for any other node. */
export function keysOf(node: Node): string[] | undefined {
  const keys: string[] = [];
  for (; node.type === 'Member'; node = node.object) {
    const { property, computed } = node;
    if (property.type === 'Literal') keys.unshift(String(property.value));
    else if (property.type === 'Name' && !computed) keys.unshift(property.name);
    else return undefined;
  }
  return node.type === 'Name' ? [node.name, ...keys] : undefined;
}
