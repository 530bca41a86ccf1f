import { NONE, isEmpty, isList, isRecord, own } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import type { FieldNode } from '../kernel/tree/field-node';
import { rowsByKey } from './row-matching';

/** A row of a payload. With `row`, the value is only what has changed in that stored row. */
export interface SentRow {
  readonly value: unknown;
  readonly row?: FieldNode;
}

/** The rows that a keyed array's `changes()` make of the stored ones, or `undefined` if they are not of that shape. With `'conflict'`, they were made for other rows than are stored now. */
export function applyRowChanges(
  array: ArrayNode,
  stored: readonly FieldNode[],
  changes: object,
): SentRow[] | 'conflict' | undefined {
  const { added = NONE, updated = NONE, removed = NONE, order, ...others } = changes as Record<string, unknown>;
  if (Object.keys(others).length || !isList(added) || !isList(updated) || !isList(removed)) return undefined;
  const find = rowsByKey(array, stored);
  const rows = new Map<FieldNode | undefined, SentRow>(stored.map((row) => [row, { row, value: undefined }]));
  for (const value of updated) {
    const key = own(value, array.plan.rowKey ?? '');
    if (isEmpty(key) || !isRecord(value)) return undefined;
    const row = find(key);
    if (!row) return 'conflict';
    rows.set(row, { row, value: { ...(rows.get(row)?.value as object), ...value } });
  }
  for (const key of removed) rows.delete(find(key));
  const fresh = added.map((value): SentRow => ({ value }));
  if (order === undefined) return [...rows.values(), ...fresh];

  if (!isList(order)) return undefined;
  if (order.some((key) => key !== null && !find(key))) return 'conflict';
  let next = 0;
  const ordered = order.map((key) => {
    const row = key === null ? undefined : find(key);
    const sent = row ? rows.get(row) : key === null ? fresh[next++] : undefined;
    rows.delete(row);
    return sent;
  });
  // The browser leaves out the rows that are hidden.
  const rest = [...rows.values()];
  if (ordered.includes(undefined) || next < fresh.length) return undefined;
  if (rest.some(({ row }) => row?.baseActive)) return 'conflict';
  return [...(ordered as SentRow[]), ...rest];
}
