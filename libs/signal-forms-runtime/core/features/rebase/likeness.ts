import { NONE, deepEqual, isEmpty, own } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';

/** Servers spell an empty value in their own ways. */
export const same = (a: unknown, b: unknown): boolean => deepEqual(a, b) || (isEmpty(a) && isEmpty(b));

export const tidied = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);

/** Whether a stored value may be what a server has made of one that it was sent. */
export const isEcho = (stored: unknown, sent: unknown): boolean => same(tidied(stored), tidied(sent));

export const isPassword = ({ plan }: FieldNode): boolean =>
  plan.config.props?.['type'] === 'password' || plan.type === 'password';

/** What a field holds after a load of its part of a record. */
export const loaded = (field: ValueNode, part: unknown): unknown =>
  part === undefined ? field.defaultValue() : field.asStored(part);

/** Whether a user enters a value, which may so tell its row from others. */
export const isTelling = ({ plan }: FieldNode): boolean => !plan.derivedBy.length && plan.type !== 'hidden';

/** One state of a form: for a value its value, and for an array its rows. */
export type State = (field: FieldNode) => unknown;

/** How many of the values that a user enters in a row a record's item has too, has besides, or has otherwise. */
export interface Likeness {
  shared: number;
  extra: number;
  other: number;
}

export function likeness(
  field: FieldNode,
  part: unknown,
  state: State,
  sum: Likeness = { shared: 0, extra: 0, other: 0 },
): Likeness {
  if (field.role === 'value') {
    const [stored, value] = [loaded(field as ValueNode, part), state(field)];
    if (!isTelling(field) || (part === undefined && !field.isActive())) return sum;
    // Any two new rows have their defaults in common.
    const isDefault = same(value, (field as ValueNode).defaultValue());
    if (!isEcho(stored, value)) sum[isDefault ? 'extra' : 'other']++;
    else if (!isDefault) sum.shared++;
  } else if (field.role === 'array') {
    const rows = state(field) as readonly FieldNode[];
    const items = (field as ArrayNode).itemsOf(part) ?? NONE;
    if (rows.length === items.length) rows.forEach((row, index) => likeness(row, items[index], state, sum));
    else sum[rows.length ? 'other' : 'extra']++;
  } else for (const inner of field.valueFields()) likeness(inner, own(part, inner.key), state, sum);
  return sum;
}
