import type { Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import { homeOf, isViewName, nearest, viewOf } from './names';

/** The field that a rule's path names, found as a name in an expression is. */
export function fieldAt(from: FieldNode, rule: Rule, path: readonly string[]): FieldNode | undefined {
  const home = homeOf(from, rule.inside);
  const [name, ...rest] = path;
  if (name === undefined) return from.tree.root;
  if (name === 'fieldValue') return fieldBelow(from, rest);
  return isViewName(name)
    ? fieldBelow(viewOf(name, home, rule.view, rest[0]), rest)
    : fieldBelow(nearest(home, name), path);
}

export function fieldBelow(from: FieldNode | undefined, keys: readonly string[]): FieldNode | undefined {
  return keys.reduce((field, key) => field?.member(key), from);
}
