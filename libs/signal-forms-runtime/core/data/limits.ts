/** Past one of these comes a refusal that names it. Expressions keep theirs beside the parser. */
export const LIMITS = {
  fields: 20_000,
  nesting: 64,
  derivationChain: 500,
  /** Signals notify by recursion, so a chain of any kind needs a bound that the stack can hold. */
  conditionChain: 1_000,
  ruleSetUses: 40_000,
  rows: 50_000,
  /** Rows times the fields of their templates. */
  liveFields: 1_000_000,
  text: 1_000_000,
} as const;

/** Thrown for a value that is past one of the limits. Nothing has been written when it is thrown. */
export class LimitError extends RangeError {
  override readonly name = 'LimitError';

  constructor(
    readonly what: string,
    readonly limit: number,
  ) {
    super(`Past the limit of ${limit.toLocaleString('en')} ${what}.`);
  }
}

export const chainTooLong = (): LimitError => new LimitError('links in a chain of derivations', LIMITS.derivationChain);

export const nestedTooDeep = (): LimitError => new LimitError('levels of nesting', LIMITS.nesting);

export const tooManyRows = (): LimitError => new LimitError('rows in a form', LIMITS.rows);
