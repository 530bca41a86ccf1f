import { compileExpression } from '../language/compile-expression';
import type { ExpressionScope } from '../language/scope';

/** Evaluates an expression whose free names are the keys of `names`. */
export function run(source: string, names: object = {}, scope: Partial<ExpressionScope> = {}): unknown {
  return compileExpression(source).evaluate({
    lookup: (name) => (Object.hasOwn(names, name) ? Reflect.get(names, name) : undefined),
    hostFunction: () => undefined,
    selected: () => undefined,
    fieldsOf: () => undefined,
    locale: () => 'en-US',
    timeZone: () => undefined,
    now: () => Date.UTC(2026, 2, 9, 23, 30),
    ...scope,
  });
}

/** Freezes a value all the way down, so that a write to it throws. */
export function frozen<T>(value: T): T {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
