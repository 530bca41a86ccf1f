import { NONE, isList, isRecord } from '../../data/values';
import type { ListNode } from '../../kernel/tree/ports';
import type { StoredConflicts } from '../drafts/snapshot-format';
import { conflictsOf, raise, type Clash } from './conflicts';

/** Conflicts outlast a snapshot, or the next save would write over the other side's value unasked. */
export const storedConflicts: StoredConflicts = {
  of(field, keepsBase) {
    const all = conflictsOf(field)?.standing() ?? NONE;
    const stored = all.map(({ part, name, base, row }) => ({
      part,
      name,
      base: keepsBase() ? base : undefined,
      row: row && (field as ListNode).baseRows.indexOf(row),
    }));
    return all.length ? stored : undefined;
  },
  restore(field, stored) {
    for (const clash of isList(stored) ? stored.filter(isRecord) : NONE) {
      const row = (field as Partial<ListNode>).baseRows?.[clash['row'] as number];
      if (clash['part'] === 'removed' && !field.isRow) continue;
      raise(field, { ...(clash as unknown as Clash), row });
    }
  },
};
