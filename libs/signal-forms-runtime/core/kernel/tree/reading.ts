import { isList } from '../../data/values';
import type { Rule } from '../compile/plan';
import type { FieldNode } from './field-node';

/** What a rule that threw gives in place of a result. */
export const FAILED = Symbol();

/** What one evaluation read: for telling whether a dependency has changed, and for `explain`. @shownAs nothing */
export class Trace {
  /** A field, or the name of something outside the form. */
  readonly sources: (FieldNode | string)[] = [];
  readonly values: unknown[] = [];
  /** A derivation read its own field. */
  readSelf = false;
  /** It asked for a chosen option that has not arrived yet, or is waiting out a debounce. */
  unresolved = false;
  /** It was broken off, because an input has yet to be worked out. */
  postponed = false;

  add(source: FieldNode | string, value: unknown): void {
    this.sources.push(source);
    this.values.push(value);
  }

  /** Takes in what another evaluation read. With `unresolved`, its result does not count yet. */
  include(other: Omit<Trace, 'add' | 'include' | 'some'>, unresolved = false): void {
    other.sources.forEach((source, index) => this.add(source, other.values[index]));
    this.readSelf ||= other.readSelf;
    this.postponed ||= other.postponed;
    this.unresolved ||= other.unresolved || unresolved;
  }

  some(test: (field: FieldNode) => boolean): boolean {
    return this.sources.some((source) => typeof source !== 'string' && test(source));
  }
}

/** The rule being evaluated. Views are shared by all rules, so their getters have to look here. */
let reader: { readonly field: FieldNode; readonly rule: Rule; readonly trace: Trace | undefined } | undefined;

/** How many rules are running inside one another. */
let depth = 0;

/**
 * A new chain whose order the compiler cannot see is worked out from its end by recursion, and the stack holds some
 * 300 links. Past this depth a derivation waits for its input's own turn instead.
 */
const MAX_DEPTH = 100;
const POSTPONED = /* @__PURE__ */ new Error('An input has yet to be worked out.');

export function currentTrace(): Trace | undefined {
  return reader?.trace;
}

export function currentReader(): typeof reader {
  return reader;
}

/** Runs part of a rule. What it throws is reported once with the rule's place, and gives {@link FAILED}. */
export function attempt<T>(field: FieldNode, rule: Rule, work: () => T, trace?: Trace): T | typeof FAILED {
  const outer = reader;
  reader = { field, rule, trace };
  depth++;
  try {
    return work();
  } catch (error) {
    if (error !== POSTPONED) field.tree.reportRule(rule.place, error);
    return FAILED;
  } finally {
    reader = outer;
    depth--;
  }
}

/** A field as the running rule sees it: its own draft, empty if it is hidden, and a lazy view of a container. */
export function read(field: FieldNode): unknown {
  if (field.role !== 'value') return field.view();
  const current = reader;
  let value: unknown;
  if (current?.field === field && current.rule.deriving) {
    value = field.written();
    if (current.trace) current.trace.readSelf = true;
  } else if (current?.rule.deriving && current.trace && field.live.peek()?.derived?.postpones(depth > MAX_DEPTH)) {
    current.trace.postponed = current.trace.unresolved = true;
    throw POSTPONED;
  } else {
    value = current?.field === field ? field.draft() : field.seen();
    current?.trace?.add(field, value);
  }
  // A rule may sort what it is given.
  return isList(value) ? [...value] : value;
}

/** A rule's own code threw, which is `ruleFailed`, unlike a request that failed. */
export class RuleFailure extends Error {}

/** A rule's result, for another rule that fails with it. */
export function orFail<T>(result: T | typeof FAILED): T {
  if (result === FAILED) throw new RuleFailure();
  return result;
}

/** Runs the synchronous start of an async rule. */
export function begin<T>(field: FieldNode, rule: Rule, work: () => T): T {
  return orFail(attempt(field, rule, work));
}
