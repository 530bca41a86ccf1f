/** A name that is no parameter's, and the static member that follows it. */
export type FreeName = readonly [name: string, key?: string];

/** An expression, or a call in one. @shownAs nothing */
export interface Part {
  readonly names: readonly FreeName[];
  /** The bare names that are called. */
  readonly calls: readonly string[];
}

/** What an expression can reach. */
export interface ExpressionScope {
  /**
   * A free name: a field, or `formValue`, `fieldValue`, `externalData` and the like. When a static member follows the
   * name, as in `formValue.x`, `key` is that member. It is a hint: the result is still the value of `name`.
   */
  lookup(name: string, key?: string): unknown;
  /** The host's `expressionFunctions`, which win over the built-in ones. */
  hostFunction(name: string): ((...args: unknown[]) => unknown) | undefined;
  /** The chosen item of the field at the path that `selected(…)` is given. */
  selected(path: readonly string[]): unknown;
  /** The values of a group's fields, if the value is that of a group. */
  fieldsOf(value: unknown): unknown[] | undefined;
  /** What `work` gave, if the part means the same in other scopes and so need not run in each. */
  shared?<T>(part: Part, work: () => T): (() => T) | undefined;
  locale(): string;
  timeZone(): string | undefined;
  now(): number;
}
