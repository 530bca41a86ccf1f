import { homeOf, isViewName, nearest, viewOf } from '../../compile/names';
import type { Formula, Rule } from '../../compile/plan';
import type { RuleContext } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { isList, own } from '../../data/values';
import type { ExpressionScope } from '../../expression/compile-expression';
import type { FieldNode } from '../fields/field-node';
import { BLOCKING } from '../fields/status';
import { Context } from './context';
import { fieldAt, fieldOfPlan } from './field-lookup';
import { FAILED, attempt, currentTrace, read, type Trace } from './reading';

export type Locals = Readonly<Record<string, unknown>>;

const FROM_CONTEXT = ['fieldValue', 'fieldPath', 'fieldState', 'externalData', 'arrayIndex', 'arrayPath'];

/** Answers an expression's questions for one field. */
class Scope implements ExpressionScope {
  constructor(
    private readonly field: FieldNode,
    private readonly rule: Rule,
    private readonly locals?: Locals,
  ) {}

  lookup(name: string, key?: string): unknown {
    const { field, rule } = this;
    if (rule.locals.includes(name)) return name === 'value' ? read(field) : this.locals?.[name];
    const home = homeOf(field, rule.inside);
    if (isViewName(name)) {
      const group = viewOf(name, home, rule.view, key);
      return group && (name === 'formFieldState' ? new Context(field, rule).statesOf(group) : group.view());
    }
    if (FROM_CONTEXT.includes(name)) return new Context(field, rule)[name as keyof RuleContext];
    const member = nearest(home, name)?.member(name);
    if (member) return read(member);
    return name === 'locale' ? this.locale() : own(home.view(), name);
  }

  hostFunction(name: string): ((...args: unknown[]) => unknown) | undefined {
    return this.field.form.functions.find({ table: 'expressionFunctions', name });
  }

  selected(path: readonly string[]): unknown {
    const field = fieldAt(this.field, this.rule, path);
    if (!field || read(field) === null || field.masked()) return null;
    const trace = currentTrace();
    if (trace && field.choices.unresolved()) trace.unresolved = true;
    return field.selected();
  }

  locale(): string {
    return this.field.form.locale();
  }

  timeZone(): string | undefined {
    return this.field.form.options().timeZone;
  }

  now(): number {
    return this.field.form.clock.now();
  }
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
  return follow(new Scope(field, rule).lookup(path[0], path[1]), path, 1);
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

/** A formula's result. It throws what the formula throws. */
export function compute(field: FieldNode, rule: Rule, formula: Formula, locals?: Locals): unknown {
  switch (formula.op) {
    case 'value':
      return formula.value;
    case 'expression':
      return formula.expression.evaluate(new Scope(field, rule, locals));
    case 'function':
      return field.form.functions.call(formula.fn, new Context(field, rule));
    case 'compare':
      return formula.test(readPath(field, rule, formula.path));
    case 'and':
      return formula.parts.length > 0 && formula.parts.every((part) => compute(field, rule, part, locals));
    case 'or':
      return formula.parts.some((part) => compute(field, rule, part, locals));
    case 'not':
      return !compute(field, rule, formula.part, locals);
    case 'rule':
      return holds(field, formula.rule, currentTrace());
    case 'setting':
      return field.live.get()?.config?.setting(formula.target);
    case 'form': {
      const { form } = field;
      if (formula.state === 'formSubmitting') return form.submission.acting.get();
      const scope = (formula.state === 'pageInvalid' && form.wizard.page()) || form.root;
      return (scope.status() & BLOCKING) !== 0;
    }
    default: {
      const kept = field.live.get()?.slow.get(formula);
      const value = kept
        ? kept.value()
        : formula.op === 'async'
          ? formula.pendingValue
          : compute(field, rule, formula.part);
      if (formula.op === 'async') currentTrace()?.add('answer', value);
      return value;
    }
  }
}

/** A rule's result as plain data, or {@link FAILED}. A rule of a container around the field runs for that container. */
export function evaluate(field: FieldNode, rule: Rule, trace?: Trace, locals?: Locals): unknown {
  const owner = rule.owner === field.plan ? field : (fieldOfPlan(field, rule.owner) ?? field);
  return attempt(
    owner,
    rule,
    () => {
      if (rule.dependsOn.length) readDependencies(owner, rule);
      return plainCopy(compute(owner, rule, rule.formula, locals));
    },
    trace,
  );
}

/** A condition that throws counts as false. */
export function holds(field: FieldNode, rule: Rule, trace?: Trace, locals?: Locals): boolean {
  if (rule.formula.op === 'value') return !!rule.formula.value;
  const result = evaluate(field, rule, trace, locals);
  return result !== FAILED && !!result;
}
