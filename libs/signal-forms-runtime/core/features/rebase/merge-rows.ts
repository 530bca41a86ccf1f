import { NONE, contentKey, sameItems } from '../../data/values';
import { markOpened } from '../../kernel/tree/baseline';
import { baselineOf } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import { takeRecord } from '../../kernel/tree/record';
import { DIRTY } from '../../kernel/tree/status';
import type { ArrayNode } from '../arrays/array-node';
import { raise } from './conflicts';
import { matchRows, type OwnWork } from './match-rows';
import { isReordered, mergedOrder } from './row-order';

/** What a list needs of the merge around it. */
export interface RowMerge extends OwnWork {
  readonly added: Set<FieldNode>;
  readonly theirs: Map<FieldNode, unknown>;
  take(field: FieldNode, stored: unknown): void;
  reload(field: FieldNode, stored: unknown, part: unknown): void;
  move(field: FieldNode): void;
}

/** Takes the rows of a newer record into a list. */
export function mergeRows(merge: RowMerge, array: ArrayNode, part: unknown): void {
  const { tree, baseRows: before } = array;
  const rows = array.childFields();
  const given = array.itemsOf(part);
  if (!array.plan.array?.templates.length || (!given && !merge.edited.has(array)))
    return void (contentKey(part) !== contentKey(array.record) && merge.reload(array, part, part));
  const items = given ?? NONE;
  const base = baselineOf(array);
  const matched = matchRows(merge, array, items);
  const isDerived = array.plan.derivesRows && array.locked();
  const [wasStored, isPresent] = [before, rows].map((list) => new Set(list));

  /** A row that this user has removed has to run while it is written to, since it may hold lists. */
  const takeRemoved = (row: FieldNode, item: unknown, index: number): FieldNode => {
    const earlier = baselineOf(row);
    const revived = array.revive(row, index) ?? array.rowFor(item, index);
    tree.write('load', () => merge.take(revived, item));
    const inside: FieldNode[] = [];
    revived.walk((field) => merge.theirs.delete(field) && inside.push(field));
    if (!isDerived && wasStored.has(row) && inside.some(({ plan }) => !plan.derivedBy.length)) {
      raise(array, { part: 'edited', base: earlier, row: revived });
      merge.theirs.set(array, base);
    }
    revived.stop();
    return revived;
  };
  const fresh = new Set<FieldNode>();
  const stored = items.map((item, index) => {
    const known = matched?.[index];
    // A row of another template takes the place of one that holds no edit.
    if (known && (merge.edited.has(known) || array.fits(known, item, index))) {
      if (!isPresent.has(known))
        return contentKey(item) === contentKey(known.record) && wasStored.has(known)
          ? known
          : takeRemoved(known, item, index);
      merge.take(known, item);
      known.walk((field) => merge.added.delete(field));
      return known;
    }
    const row = array.rowFor(item, index);
    tree.afterWrite(() => (takeRecord(row, item), markOpened(row), matched || row.stop()));
    fresh.add(row);
    return row;
  });

  const isStored = new Set(stored);
  const unsent = before.filter((row) => row.unsent && !isStored.has(row));
  array.baseRows = mergedOrder(before, unsent, stored);
  array.baseEntered = !!given;
  if (sameItems(array.baseRows, before)) return;
  merge.move(array);
  if (fresh.size || isReordered(before, stored)) merge.theirs.set(array, base);
  if (!matched) return void raise(array, { part: 'value', base });

  const outlived = rows.filter(
    (row) => wasStored.has(row) && !isStored.has(row) && !row.unsent && merge.edited.has(row),
  );
  for (const row of outlived) {
    raise(row, { part: 'removed', base: baselineOf(row) });
    takeRecord(row, undefined);
    row.walk((field) => merge.added.add(field));
  }
  const stays = (row: FieldNode): boolean =>
    fresh.has(row) || (isPresent.has(row) && (isStored.has(row) || row.unsent || merge.added.has(row)));
  const next = mergedOrder(before, rows, stored).filter(stays);
  if (!sameItems(next, rows)) array.replaceRows(next);
  if (sameItems(next, array.baseRows)) array.mark(0, DIRTY);
  else if (isReordered(before, stored) && isReordered(stored, next)) raise(array, { part: 'order', base });
}
