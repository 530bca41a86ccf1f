/** Runs one use of a pattern on a text, and may throw a `RangeError` instead of letting it take too long. */
type PatternGuard = <T>(regex: RegExp, text: string, run: () => T) => T;

const MAX_PATTERN_LENGTH = 10_000;

let guard: PatternGuard | undefined;

/** Puts every later use of a pattern under a guard. A browser has none: a slow pattern stalls only its own page. */
export function setPatternGuard(next: PatternGuard | undefined): void {
  guard = next;
}

/** Makes the regular expression of a config. Throws a `SyntaxError` that says what is wrong with it. */
export function compilePattern(source: string, flags = ''): RegExp {
  if (source.length > MAX_PATTERN_LENGTH) throw new SyntaxError('A pattern is limited to 10,000 characters');
  return new RegExp(source, flags);
}

/**
 * Every use of a config's pattern goes through here. `run` must do nothing but the match, and read no signal:
 * a guard may stop it at any point, without running its `finally` blocks.
 */
export function runPattern<T>(regex: RegExp, text: string, run: () => T): T {
  // With the flag g or y, a pattern would go on from where its last use ended.
  if (regex.lastIndex) regex.lastIndex = 0;
  return guard ? guard(regex, text, run) : run();
}
