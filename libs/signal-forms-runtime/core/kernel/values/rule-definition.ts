/** The params of an error's message. `part` picks the message `<kind>.<part>`. */
export type ErrorParams = Readonly<Record<string, unknown>>;

/** No failure, one or several. An empty list is a pass. */
type Verdict = ErrorParams | readonly ErrorParams[] | null;

/** A built-in rule: pure functions of a value and an argument. @shownAs nothing */
export interface RuleDefinition {
  /** Otherwise the rule is skipped on an empty value. */
  readonly runsOnEmpty?: boolean;
  /**
   * Checks and prepares the argument, which is `undefined` if none is given. Throws an error that reads on from the
   * rule's name: `needs a number, not "ten"`. Absent if the rule takes none.
   */
  argument?(raw: unknown): unknown;
  /** On an array it looks into the rows. Other rules only count them. */
  readonly readsRows?: boolean;
  /** Set if `check` may return a promise. */
  readonly async?: boolean;
  check(value: unknown, argument: unknown): Verdict | Promise<Verdict>;
}

/** Rules by name. */
export type RuleDefinitions = Readonly<Record<string, RuleDefinition>>;
