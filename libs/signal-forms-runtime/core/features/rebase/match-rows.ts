import { NONE, contentKey } from '../../data/values';
import { baselineOf } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import type { Attempt } from './attempts';
import { likeness, type Likeness, type State } from './likeness';
import { rowFinder } from './row-finder';

/** What matching needs to know of this user's work. */
export interface OwnWork {
  readonly attempts: readonly Attempt[];
  /** The fields that have a change of this user's in them. */
  readonly edited: ReadonlySet<FieldNode>;
  draftOf(field: FieldNode): unknown;
}

const asBaseline: State = (field) => (field as ArrayNode).baseRows ?? (field as ValueNode).baseValue;

/**
 * For each item of a newer record, the row that it is, if the form has that. Where rows with no key would have to be
 * guessed at, and a wrong guess would put an edit into another row, there is no result.
 */
export function matchRows(
  work: OwnWork,
  array: ArrayNode,
  items: readonly unknown[],
): (FieldNode | undefined)[] | undefined {
  const { baseRows, plan } = array;
  const rows = array.childFields();
  const matched = items.map((): FieldNode | undefined => undefined);
  const taken = new Set<FieldNode>();
  const pair = (row: FieldNode | undefined, index: number): unknown => row && taken.add((matched[index] = row));
  const open = (): number[] => items.flatMap((_item, index) => (matched[index] ? NONE : index));
  const pairBy = (
    candidates: readonly FieldNode[],
    ofRow: (row: FieldNode) => unknown,
    ofItem: (item: unknown) => unknown,
  ): void => {
    const byName = new Map<unknown, FieldNode[]>();
    for (const row of candidates.filter((each) => !taken.has(each)).reverse()) {
      const name = ofRow(row);
      if (name && !byName.get(name)?.push(row)) byName.set(name, [row]);
    }
    for (const index of open()) pair(byName.get(ofItem(items[index]))?.pop(), index);
  };
  const keyOf = (item: unknown): string | undefined => array.keyOf(item);
  const [isStored, isPresent] = [baseRows, rows].map((list) => new Set(list));
  const sent = work.attempts.flatMap((attempt) => (attempt.sent.get(array) ?? NONE) as readonly FieldNode[]);
  const added = [...new Set([...rows, ...sent])].filter((row) => !isStored.has(row));
  const stored = baseRows.filter((row) => !row.unsent);
  const isTouched = (row: FieldNode): boolean => work.edited.has(row) || !isPresent.has(row);

  baseRows.slice(0, Math.min(items.length, plan.array?.places ?? 0)).forEach(pair);
  pairBy(baseRows, (row) => keyOf(baselineOf(row)), keyOf);
  pairBy(added, (row) => keyOf(row.draft()), keyOf);
  const keyless = stored.filter((row) => !taken.has(row) && !keyOf(baselineOf(row)));
  // Rows that the config lays out are places.
  const hasPlaces = !plan.config.template && keyless.length === items.length && rows.length === items.length;
  keyless.forEach((row, index) => {
    const isInPlace = hasPlaces || contentKey(row.record) === contentKey(items[index]);
    if (isInPlace && index < items.length && !matched[index]) pair(row, index);
  });
  pairBy(keyless, (row) => contentKey(row.record), contentKey);

  const pairLike = (
    candidates: FieldNode[],
    state: State,
    isIt: (found: Likeness) => unknown,
    mustEcho = true,
  ): void => {
    const find = rowFinder(
      candidates.filter((row) => !taken.has(row)),
      state,
      isIt,
      mustEcho,
    );
    for (const index of open()) pair(find(items[index]), index);
  };
  const isEqual = ({ extra, other }: Likeness): boolean => !extra && !other;
  const touched = keyless.filter(isTouched);
  const unnamed = (list: readonly FieldNode[]): FieldNode[] =>
    plan.asRecord ? [] : list.filter((row) => !isStored.has(row) && !keyOf(row.draft()));
  const sentBy = ({ sent }: Attempt): FieldNode[] => unnamed((sent.get(array) ?? NONE) as readonly FieldNode[]);
  const asSent =
    ({ sent }: Attempt): State =>
    (field) =>
      sent.has(field) ? sent.get(field) : asBaseline(field);
  pairLike(touched, asBaseline, isEqual);
  // This user's own rows come back, tidied and with keys, from a save whose reply has not arrived.
  for (const attempt of work.attempts) pairLike([...touched, ...sentBy(attempt)], asSent(attempt), isEqual);
  pairLike(
    [...touched, ...unnamed(rows)],
    (field) => work.draftOf(field),
    (found) => isEqual(found) && found.shared,
  );
  // The server, or somebody else, may have added to them since. What then differs is a conflict.
  for (const attempt of work.attempts)
    pairLike(
      sentBy(attempt),
      asSent(attempt),
      ({ shared, other }) => shared > other && (attempt.isLost || !other),
      false,
    );

  const left = keyless.filter((row) => !taken.has(row));
  const places = open();
  if (places.length && left.some(isTouched)) {
    const [[row], [index]] = [left, places];
    const isSameRow =
      left.length === 1 &&
      stored[index] === row &&
      (row.role === 'value' ? places.length === 1 : likeness(row, items[index], asBaseline).shared > 0);
    if (!isSameRow) return undefined;
  }
  left.forEach((row, at) => at < places.length && pair(row, places[at]));
  return matched;
}
