import { appended, splitPath } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { homeOf, isViewName, nearest, resolvePath, viewOf } from './names';

/** Notes that a rule reads a path. The path is checked when all fields are known. */
export function addPath(compilation: Compilation, rule: Rule, path: readonly string[], place: string): void {
  rule.paths = appended(rule.paths, path);
  compilation.last.push(() => resolvePath(compilation, rule, path, place));
}

/** The same for a path as text. How it splits depends on the keys that there are, so its keys are filled in then. */
export function addWrittenPath(compilation: Compilation, rule: Rule, text: string, place: string): readonly string[] {
  const path: string[] = [];
  compilation.last.push(() => path.push(...splitPath(text, compilation.fields)));
  addPath(compilation, rule, path, place);
  return path;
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

    if (text.startsWith('$group') && !rule.owner.scope?.parent) {
      return compilation.report('shape', entry, wording`$group needs a group or a row around the field.`);
    }
    const plain = text
      .replace(/^\$self\b/, 'fieldValue')
      .replace(/^\$group\b/, 'groupValue')
      .replace(/\.\$(?=\.|$)/g, '.*');
    rule.dependsOn = appended(rule.dependsOn, addWrittenPath(compilation, rule, plain, entry));
  });
}

/** The one field whose whole value a rule's path names. */
export function planAt(rule: Rule, [name, ...rest]: readonly string[]): FieldPlan | undefined {
  if (rule.locals.includes(name) || name === 'formFieldState') return undefined;
  const home = homeOf(rule.owner, rule.inside);
  const down = (start: FieldPlan | undefined, keys: readonly string[]): FieldPlan | undefined =>
    keys.reduce((group, key) => {
      // Cases of a variant may share a key, each with options of its own.
      const members = group?.members?.get(key);
      return members?.length === 1 ? members[0] : undefined;
    }, start);
  if (name === 'fieldValue') return down(rule.owner, rest);
  return isViewName(name)
    ? down(viewOf(name, home, rule.view, rest[0]), rest)
    : down(nearest(home, name), [name, ...rest]);
}
