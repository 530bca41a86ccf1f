import { isEmpty, isList, own } from '../../data/values';
import { evaluate } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED } from '../../kernel/tree/reading';
import type { ResponsePlan } from './sources';

/** Whether a reply has a path. A `null` or an empty list on the way is the server's way to say "none". */
function hasPath(value: unknown, [key, ...rest]: readonly string[]): boolean {
  if (value === undefined) return false;
  if (key === undefined || value === null) return true;
  if (key === '*' || /^\d+$/.test(key)) return typeof value === 'object' && (key === '*' || isList(value));
  return (key === 'length' && typeof value === 'string') || hasPath(own(value, key), rest);
}

/** Whether a reply has none of the keys that an expression reads, and the expression is not written for that. */
function lacksKeys({ rule: { paths }, isTolerant }: ResponsePlan, response: unknown, result: unknown): boolean {
  const read = paths.filter(([name, key]) => name === 'response' && key !== undefined);
  if (!read.length || read.some((path) => hasPath(response, path.slice(1)))) return false;
  return !isTolerant || isEmpty(result) || result === false || typeof response !== 'object';
}

/** A derivation's result is never converted, but a list in place of a name, or a word for a number, is a broken reply. */
function misfits({ plan: { kind } }: FieldNode, result: unknown): boolean {
  if (isEmpty(result) || !kind || !/^(text|number|boolean)$/.test(kind.name)) return false;
  return typeof result === 'object' || (kind.name === 'number' && Number.isNaN(Number(result)));
}

/** Applies an expression to a reply. It throws for a reply of the wrong shape, which is no answer. */
export function readReply(
  field: FieldNode,
  plan: ResponsePlan | undefined,
  response: unknown,
  isValue = false,
): unknown {
  const result = plan ? evaluate(field, plan.rule, undefined, { response }) : response;
  const isPage = typeof response === 'string' && /^\s*<(!doctype|html)/i.test(response);
  if (
    isPage ||
    result === FAILED ||
    (plan && lacksKeys(plan, response, result)) ||
    (isValue && misfits(field, result))
  ) {
    throw new Error('The reply does not have the expected shape.');
  }
  return result;
}
