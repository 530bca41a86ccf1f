import { entryOf } from '../../data/entry-of';
import { plainCopy } from '../../data/plain-copy';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import type { Formula, Rule } from '../../kernel/compile/plan';
import { NOTHING } from '../../kernel/compile/rules';
import { functionNames, suggest } from '../../kernel/compile/suggest';
import type { Locals } from '../../kernel/tree/evaluate';
import type { FormulaRunner } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { GROUP } from '../../kernel/tree/group-node';
import { currentTrace, read } from '../../kernel/tree/reading';
import type {} from '../choices/choice-list';
import { fieldAt } from '../rules/lookup';
import { addPath } from '../rules/paths';
import { lookUp } from '../rules/read-path';
import { compileExpression, type Expression } from './language/compile-expression';
import { BUILT_IN_FUNCTIONS } from './language/functions';
import type { ExpressionScope, Part } from './language/scope';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** A part's result, if that is the same in each row of a list around the field. */
    shareAmongRows<T>(field: FieldNode, rule: Rule, part: Part, work: () => T): (() => T) | undefined;
  }
}

declare module '../../kernel/compile/plan' {
  interface Formulas {
    expression: { readonly expression: Expression };
  }
}

/** Many fields have the same expression, and may share it. */
const compiled = /* @__PURE__ */ new WeakMap<Compilation, Map<string, Expression>>();

export function compileFormula(compilation: Compilation, rule: Rule, text: string, place: string): Formula {
  const expressions = entryOf(compiled, compilation, () => new Map());
  const expression = expressions.get(text) ?? compilation.attempt('syntax', place, () => compileExpression(text));
  if (!expression) return NOTHING;
  expressions.set(text, expression);
  for (const path of expression.reads) addPath(compilation, rule, path, place);
  if (expression.calls.includes('selected')) compilation.use('choices', place);
  const builtIn = BUILT_IN_FUNCTIONS;
  for (const name of expression.calls) {
    if (builtIn.includes(name) || compilation.has('expressionFunctions', name)) continue;
    compilation.report(
      'unknown-function',
      place,
      wording`no function "${name}".${suggestFunction(compilation, name, builtIn)}`,
    );
  }
  return { op: 'expression', expression };
}

const suggestFunction = (compilation: Compilation, name: string, builtIn: readonly string[]): string =>
  suggest(compilation, name, () => [...builtIn, ...functionNames(compilation, 'expressionFunctions')]);

/** Answers an expression's questions for one field. */
class Scope implements ExpressionScope {
  constructor(
    private readonly field: FieldNode,
    private readonly rule: Rule,
    private readonly locals?: Locals,
  ) {}

  lookup(name: string, key?: string): unknown {
    return lookUp(this.field, this.rule, name, key, this.locals);
  }

  hostFunction(name: string): ((...args: unknown[]) => unknown) | undefined {
    return this.field.tree.functions.find({ table: 'expressionFunctions', name });
  }

  selected(path: readonly string[]): unknown {
    const field = fieldAt(this.field, this.rule, path);
    if (!field || read(field) === null || field.readsAsEmpty()) return null;
    const trace = currentTrace();
    if (trace && field.choices.unresolved()) trace.unresolved = true;
    return field.selected();
  }

  fieldsOf(value: unknown): unknown[] | undefined {
    const group = (value as { [GROUP]?: FieldNode } | undefined)?.[GROUP];
    return group?.valueFields().map((field) => (field.role === 'group' ? this.fieldsOf(read(field)) : read(field)));
  }

  shared<T>(part: Part, work: () => T): (() => T) | undefined {
    const { field } = this;
    // The clock and the application's functions may give another result each time.
    return field.row() && part.names.length && !part.calls.some((name) => name === 'today' || this.hostFunction(name))
      ? field.tree.use('shareAmongRows')(field, this.rule, part, work)
      : undefined;
  }

  locale(): string {
    return this.field.tree.locale();
  }

  timeZone(): string | undefined {
    return this.field.tree.options().timeZone;
  }

  now(): number {
    return this.field.tree.clock.now();
  }
}

export const runExpression: FormulaRunner<'expression'> = (field, rule, { expression }, locals) => {
  const scope = new Scope(field, rule, locals);
  if (!rule.sharesResult) return expression.evaluate(scope);
  const copy = (): unknown => plainCopy(expression.evaluate(scope));
  return (scope.shared(expression, copy) ?? copy)();
};
