import { NONE } from '../../data/values';
import { type FieldNode } from '../../kernel/tree/field-node';

/** How many rows read one another directly. A longer chain of signals would overflow the stack. */
export const BLOCK = 16;

export const blockOf = (row: FieldNode): number => Math.floor((row.index() ?? 0) / BLOCK);

/** The nearest earlier row that is not hidden. */
export function rowBefore(row: FieldNode): FieldNode | undefined {
  return row.memo('rowBefore', () => {
    const rows = row.parent?.childFields() ?? NONE;
    let index = (row.index() ?? 0) - 1;
    while (rows[index]?.readsAsEmpty()) index--;
    return rows[index];
  })();
}
