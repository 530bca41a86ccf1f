import type { RuleContext } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { isList, own } from '../../data/values';
import type { Rule } from '../../kernel/compile/plan';
import type { Locals } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { currentTrace, read } from '../../kernel/tree/reading';
import { Context } from './context';
import { fieldAt } from './lookup';
import { homeOf, isViewName, nearest, viewOf } from './names';

const FROM_CONTEXT = ['fieldValue', 'fieldPath', 'fieldState', 'externalData', 'arrayIndex', 'arrayPath'];

/** What a free name of a rule stands for. `key` is the one after it, if that is known. */
export function lookUp(field: FieldNode, rule: Rule, name: string, key?: string, locals?: Locals): unknown {
  if (rule.locals.includes(name)) return name === 'value' ? read(field) : locals?.[name];
  const home = homeOf(field, rule.inside);
  if (isViewName(name)) {
    const group = viewOf(name, home, rule.view, key);
    return group && (name === 'formFieldState' ? new Context(field, rule).statesOf(group) : group.view());
  }
  if (FROM_CONTEXT.includes(name)) return new Context(field, rule)[name as keyof RuleContext];
  const member = nearest(home, name)?.member(name);
  if (member) return read(member);
  if (name === 'previousRow') return field.tree.use('previousRow').view(field);
  return name === 'locale' ? field.tree.locale() : own(home.view(), name);
}

function follow(value: unknown, keys: readonly string[], from: number): unknown {
  for (let index = from; index < keys.length; index++) {
    if (keys[index] === '*') return isList(value) ? value.map((item) => follow(item, keys, index + 1)) : value;
    value = keys[index] === 'length' && typeof value === 'string' ? value.length : own(value, keys[index]);
  }
  return value;
}

/** The value at a path of a rule. It may be a view, and must be called inside {@link attempt}. */
export function readPath(field: FieldNode, rule: Rule, path: readonly string[]): unknown {
  return follow(lookUp(field, rule, path[0], path[1]), path, 1);
}

/** Plain copies of what these paths hold. */
export function readPaths(field: FieldNode, rule: Rule, paths: readonly (readonly string[])[]): unknown[] {
  return paths.map((path) => plainCopy(readPath(field, rule, path)));
}

/** All that was written inside a container. No rule has a part in it, so reading it cannot close a ring. */
function writtenInside(field: FieldNode): unknown {
  if (field.role === 'value') return field.written();
  return field.memo('writtenInside', () => field.childFields().map(writtenInside))();
}

/**
 * What a rule's `dependsOn` names. A container such as `$group` also holds the derived field and those that follow
 * from it, so for a derivation it stands for what was written there. A sync one tracks what it really reads as well.
 */
export function readDependencies(field: FieldNode, rule: Rule, isAsync = false): unknown[] {
  return rule.dependsOn.map((path) => {
    const named = rule.deriving ? fieldAt(field, rule, path.at(-1) === '*' ? path.slice(0, -1) : path) : undefined;
    if (!named || named.role === 'value' || (isAsync && !named.contains(field)))
      return plainCopy(readPath(field, rule, path));
    const written = writtenInside(named);
    currentTrace()?.add('dependsOn', written);
    return written;
  });
}
