import { entryOf } from '../../data/entry-of';
import { NONE, isEmpty, own } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ValueNode } from '../../kernel/tree/value-node';
import { isTelling, likeness, loaded, tidied, type Likeness, type State } from './likeness';

/** The values of a row, outside its lists, that an item has to echo. */
const tellingIn = (field: FieldNode): readonly FieldNode[] =>
  field.role === 'group'
    ? field.valueFields().flatMap(tellingIn)
    : field.role === 'value' && isTelling(field) && field.isActive()
      ? [field]
      : NONE;

const partOf = (item: unknown, field: FieldNode, row: FieldNode): unknown =>
  field === row ? item : own(partOf(item, field.scope as FieldNode, row), field.key);

/** The same for values that echo each other, and for some others too. */
const printOf = (values: readonly unknown[]): string =>
  values.map((value) => (isEmpty(value) || typeof value === 'object' ? '' : String(tidied(value)))).join();

/** Rows with their places in a list. */
type Bucket = Map<FieldNode, number>;

/**
 * Gives a function that takes out the first of some rows that an item is. With `mustEcho`, it tries only those whose
 * values the item may echo, so that it need not go through them all.
 */
export function rowFinder(
  rows: readonly FieldNode[],
  state: State,
  isIt: (found: Likeness) => unknown,
  mustEcho: boolean,
): (item: unknown) => FieldNode | undefined {
  // Rows with the same fields to tell them by have one index.
  const indexes = new Map<string, [sample: FieldNode, fields: readonly FieldNode[], byPrint: Map<string, Bucket>]>();
  const ids = new Map<object, number>();
  const idOf = ({ plan }: FieldNode): number => entryOf(ids, plan, () => ids.size);
  rows.forEach((row, place) => {
    const fields = mustEcho ? tellingIn(row) : NONE;
    const [shape, print] = [fields.map(idOf).join(), printOf(fields.map(state))];
    const [, , byPrint] = entryOf(indexes, shape, () => [row, fields, new Map()]);
    entryOf(byPrint, print, () => new Map()).set(row, place);
  });
  return (item) => {
    let first: [row: FieldNode, place: number, bucket: Bucket] | undefined;
    for (const [sample, fields, byPrint] of indexes.values()) {
      const bucket = byPrint.get(
        printOf(fields.map((field) => loaded(field as ValueNode, partOf(item, field, sample)))),
      );
      for (const [row, place] of bucket ?? NONE) {
        if (first && first[1] < place) break;
        if (isIt(likeness(row, item, state))) first = [row, place, bucket as Bucket];
      }
    }
    first?.[2].delete(first[0]);
    return first?.[0];
  };
}
