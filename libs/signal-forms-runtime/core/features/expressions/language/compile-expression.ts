import { ClosureCompiler, type Frame } from './closures';
import { checkWhole, metered } from './limits';
import { parse } from './parse';
import { findReads } from './reads';
import type { ExpressionScope, Part } from './scope';

/** A checked expression. It holds no state, so every row and every form may share it. @shownAs nothing */
export interface Expression extends Part {
  readonly source: string;
  /**
   * Every path that is read from a free name, as far as the source tells, without the names of called methods. `*` is
   * any row or any computed key. A path that ends at a container may read all that it holds.
   */
  readonly reads: readonly (readonly string[])[];
  evaluate(scope: ExpressionScope): unknown;
}

/** Throws an `ExpressionError` that names the cause and the column. */
export function compileExpression(source: string): Expression {
  const tree = parse(source);
  const compiler = new ClosureCompiler();
  const closure = compiler.compile(tree);
  const checked = (frame: Frame) => {
    const result = closure(frame);
    checkWhole(result, true);
    return result;
  };
  const run = compiler.builds ? checked : closure;
  return {
    source,
    reads: findReads(tree),
    names: [...compiler.names],
    calls: [...new Set(compiler.calls)],
    evaluate: (scope) => metered(run, { scope, slots: [] }),
  };
}
