/** An expression that is badly written, asks for something forbidden or passes a limit. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';

  /**
   * @param reason What is wrong, without a full stop.
   * @param index Where in the expression, from 0.
   * @param advice Sentences to follow, with a leading space.
   */
  constructor(
    readonly reason: string,
    readonly index?: number,
    readonly advice = '',
  ) {
    super(`${reason}${index === undefined ? '' : ` at column ${index + 1}`}.${advice}`.trimStart());
  }
}

/** Throws an {@link ExpressionError}. */
export function fail(reason: string, index?: number, advice?: string): never {
  throw new ExpressionError(reason, index, advice);
}

/** Gives a column to what a built-in function or method threw. Any other error stays as it is. */
export function locate(error: unknown, index: number): unknown {
  if (error instanceof ExpressionError) return new ExpressionError(error.reason, error.index ?? index, error.advice);
  const native = error instanceof RangeError || error instanceof TypeError || error instanceof SyntaxError;
  return native ? new ExpressionError(error.message.replace(/\.$/, ''), index) : error;
}
