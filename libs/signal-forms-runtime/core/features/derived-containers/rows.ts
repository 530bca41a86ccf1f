import { NONE, sameItems } from '../../data/values';
import { memo } from '../../kernel/signals/graph';
import { FieldNode } from '../../kernel/tree/field-node';
import type { Work } from '../../kernel/tree/ports';
import { type ArrayNode, type ReplacedRows } from '../arrays/array-node';
import { anyHas } from './compile';
import { shareOf } from './share';

/** Gives an array as many rows as its derivation has items. What is in them follows by itself. */
export function followRows(array: ArrayNode): Work {
  const { tree, plan } = array;
  const wholes = plan.wholes ?? NONE;
  const restores = wholes.some((whole) => anyHas(whole, 'restores'));
  // The outermost wins, as it does for a value.
  const wanted = memo(() => wholes.map((whole) => shareOf(array, whole)).findLast(Boolean));

  const take = (items: readonly unknown[]): void => {
    const rows = array.childFields();
    const misses = (row: FieldNode, index: number): boolean =>
      index >= items.length || !array.fits(row, items[index], index);
    const kept = rows.some(misses) ? rows.findIndex(misses) : rows.length;
    const before = array.replaced ?? { kept: rows.length, rows: NONE };
    if (restores)
      array.replaced = { kept: Math.min(kept, before.kept), rows: [...rows.slice(kept, before.kept), ...before.rows] };
    if (kept === rows.length && kept === items.length) return;
    tree.makeRoom(items.length - rows.length);
    const isBaseline =
      tree.transactions.stamp.cause === 'load' && !array.baseEntered && sameItems(rows, array.baseRows);
    array.replaceRows([
      ...rows.slice(0, kept),
      ...items.slice(kept).map((item, index) => array.blankRowFor(item, kept + index)),
    ]);
    if (!isBaseline) return;
    array.baseRows = array.childFields();
    tree.baselineChanged();
  };

  const giveBack = ({ kept, rows }: ReplacedRows): void => {
    array.replaced = undefined;
    const back = rows.flatMap((row, index) =>
      row instanceof FieldNode ? (array.revive(row, kept + index) ?? NONE) : array.rowFor(row.value, kept + index),
    );
    array.replaceRows([...array.childFields().slice(0, kept), ...back]);
  };

  const reaction = tree.transactions.react(
    0,
    () => [wanted(), array.childFields()],
    () =>
      tree.write('outside', () => {
        const share = wanted();
        if (!share) return array.replaced && giveBack(array.replaced);
        if (share !== 'pending' && plan.array?.templates.length) take(share.value as readonly unknown[]);
      }),
  );
  return { stop: () => reaction.stop(), restart: () => reaction.again() };
}
