import { appended, joinPath, NONE } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { suggest } from '../../kernel/compile/suggest';
import { type FieldNode } from '../../kernel/tree/field-node';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** Checks the name after `formFieldState`. */
    fieldStates(
      compilation: Compilation,
      group: FieldPlan,
      key: readonly string[],
      place: string,
      home: FieldPlan,
    ): void;
    previousRow: {
      /** What the row before a field's own may be. Outside a row it reports the mistake. */
      templates(compilation: Compilation, field: FieldPlan, place: string): readonly FieldPlan[] | undefined;
      view(field: FieldNode): unknown;
    };
  }
}

/** Names that every expression has, and that hold no field's value. */
const CONTEXT_NAMES = ['fieldValue', 'fieldPath', 'fieldState', 'externalData', 'arrayIndex', 'arrayPath', 'locale'];
const VIEW_NAMES = ['formValue', 'rootFormValue', 'groupValue', 'parentValue', 'formFieldState'];

/** What plans and live fields have in common, so that both find names by the same rules. */
interface Scoped<T> {
  readonly role: string;
  readonly isRow: boolean;
  readonly scope: T | undefined;
  readonly members?: ReadonlyMap<string, unknown>;
}

/** The group or row in which a rule's search for a name starts. */
export function homeOf<T extends Scoped<T>>(owner: T, inside: boolean): T {
  return (inside && owner.role === 'group' ? owner : owner.scope) ?? owner;
}

export function rootOf<T extends Scoped<T>>(scope: T): T {
  while (scope.scope) scope = scope.scope;
  return scope;
}

/** The nearest group or row that has a field of this name. */
export function nearest<T extends Scoped<T>>(home: T | undefined, name: string): T | undefined {
  while (home && !home.members?.has(name)) home = home.scope;
  return home;
}

/** The group that a view's name stands for. With `key`, `formValue` falls back to where a bare name would be found. */
export function viewOf<T extends Scoped<T>>(name: string, home: T, view: Rule['view'], key?: string): T | undefined {
  if (name === 'rootFormValue') return rootOf(home);
  if (name === 'groupValue') return home;
  if (name === 'parentValue') return home.scope;
  let first = home;
  while (first.scope && !(first.isRow && view !== 'button')) first = first.scope;
  if (view === 'group' && !first.isRow) first = home;
  return key === undefined || first.members?.has(key) ? first : (nearest(home, key) ?? first);
}

/** The group in which a rule finds a name, or the root for one that is no field's. A name that is a field's own has none. */
export function groupOfName(field: FieldNode, rule: Rule, name: string, key?: string): FieldNode | undefined {
  const home = homeOf(field, rule.inside);
  if (rule.locals.includes(name) || rule.view === 'button' || name === 'formFieldState') return undefined;
  if (isViewName(name)) return viewOf(name, home, rule.view, key);
  if (name === 'externalData') return rootOf(home);
  if (name === 'locale') return nearest(home, name) ?? rootOf(home);
  return CONTEXT_NAMES.includes(name) ? undefined : nearest(home, name);
}

export function isViewName(name: string): boolean {
  return VIEW_NAMES.includes(name);
}

/** Checks that a path of a rule names a field, and records which. */
export function resolvePath(compilation: Compilation, rule: Rule, path: readonly string[], place: string): void {
  const [name] = path;
  const home = homeOf(rule.owner, rule.inside);
  if (rule.locals.includes(name)) return;
  if (isViewName(name)) {
    const start = viewOf(name, home, rule.view, path[1]);
    if (!start)
      return compilation.report('unknown-path', place, wording`there is no parentValue at the top of the form.`);
    if (name === 'formFieldState')
      compilation.use('fieldStates', place)?.(compilation, start, path.slice(1, 2), place, home);
    else descend(compilation, rule, [start], path.slice(1), place, name === 'formValue' ? home : undefined);
    return;
  }
  if (name === 'fieldValue' && rule.owner.role !== 'value' && rule.owner.role !== 'layout') {
    return descend(compilation, rule, [rule.owner], path.slice(1), place);
  }
  if (name === 'previousRow' && !nearest(home, name)) {
    const rows = compilation.use('previousRow', place)?.templates(compilation, rule.owner, place);
    return rows && descend(compilation, undefined, rows, path.slice(1), place);
  }
  if (CONTEXT_NAMES.includes(name) && (name !== 'locale' || !nearest(home, name))) return;
  descend(compilation, rule, [nearest(home, name) ?? home], path, place, home);
}

/** Follows keys down from `fields`. An array may have several templates, so a step can lead to several plans. */
export function descend(
  compilation: Compilation,
  rule: Rule | undefined,
  fields: readonly FieldPlan[],
  keys: readonly string[],
  place: string,
  outwardsFrom?: FieldPlan,
): void {
  let loose = false;
  const read = (field: FieldPlan, shallow: boolean): unknown =>
    rule &&
    (rule.reads = appended(rule.reads, { field, shallow, loose: loose || (!shallow && field.role !== 'value') }));

  for (const key of keys) {
    const next: FieldPlan[] = [];
    let found = false;
    for (const field of fields) {
      const named = field.members?.get(key);
      if (named) next.push(...named);
      else if (field.members && key !== '*' && key !== field.parent?.rowKey) continue;
      else if (field.array && !field.asRecord) {
        read(field, true);
        if (key !== '*' && key !== 'length' && !/^\d+$/.test(key)) continue;
        if (key !== 'length') next.push(...field.array.templates);
        // A level further down has the same plan, and reading it closes no ring.
        if (field.sharesRows) rule = undefined;
        loose ||= !!rule && isInside(rule.owner, field);
      } else if (!field.members || key === '*') read(field, false);
      found = true;
    }
    if (!found) {
      const message = wording`no field "${key}"${whereMissing(compilation, fields, key, outwardsFrom)}`;
      return compilation.report('unknown-path', place, message);
    }
    if (!next.length) return;
    fields = next;
    outwardsFrom = undefined;
  }
  for (const field of fields) read(field, false);
}

/** Where a key was looked for, and what may have been meant. */
function whereMissing(
  compilation: Compilation,
  fields: readonly FieldPlan[],
  key: string,
  outwardsFrom: FieldPlan | undefined,
): string {
  const where = outwardsFrom ?? fields[0];
  const candidates = function* (): Iterable<string> {
    for (const field of fields) yield* field.members?.keys() ?? NONE;
    for (let scope = outwardsFrom; scope; scope = scope.scope) yield* scope.members?.keys() ?? NONE;
    if (outwardsFrom) yield* [...VIEW_NAMES, ...CONTEXT_NAMES];
  };
  const within = where.isRow ? ` in a row of "${where.parent?.key}"` : where.parent ? ` in "${where.key}"` : '';
  const advice = where.array
    ? ` It is a list: write ${where.key}.map(row => row.${key}).`
    : suggest(compilation, key, candidates);
  return `${within}.${advice}`;
}

export function isInside(field: FieldPlan | undefined, container: FieldPlan): boolean {
  while (field && field !== container) field = field.parent;
  return !!field;
}

/** A field's dotted path, with `*` for any row. */
export function pathOfPlan(field: FieldPlan): string {
  const above = field.isRow ? field.parent : field.scope;
  const key = field.isRow ? '*' : field.key;
  return joinPath(above?.parent ? pathOfPlan(above) : '', key);
}
