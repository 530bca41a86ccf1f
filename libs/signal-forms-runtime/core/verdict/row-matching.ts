import { contentKey, own } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import type { RowVerb } from '../features/arrays/keys';
import { bestTemplate } from '../features/arrays/row-template';
import type { FieldPlan } from '../kernel/compile/plan';
import { baselineOf } from '../kernel/tree/changes';
import type { FieldNode } from '../kernel/tree/field-node';
import type { Reach } from './reach';
import { RowReader, hasLengthsOf, type Evidence } from './row-evidence';

/** How many rows that look alike are compared in search of the closest. */
const MAX_COMPARED = 50;

/** Which stored row each sent one is. */
interface Matching {
  readonly rows: (FieldNode | undefined)[];
  /** For a new row: the stored one that it is a duplicate of. */
  readonly originals: Map<number, FieldNode>;
  /** The sent rows that may be another stored row than they were taken for. None of their locked values may be ignored. */
  readonly doubted: Set<number>;
}

/** Stored rows by their keys. A key that several have names none. */
export function rowsByKey(array: ArrayNode, rows: readonly FieldNode[]): (key: unknown) => FieldNode | undefined {
  const byKey = new Map<string | undefined, FieldNode | undefined>();
  const { rowKey = '', asRecord } = array.plan;
  for (const row of rows) {
    const key = array.keyOf(baselineOf(row));
    byKey.set(key, key === undefined || byKey.has(key) ? undefined : row);
  }
  const find = (key: unknown): FieldNode | undefined => byKey.get(array.keyOf({ [asRecord?.key ?? rowKey]: key }));
  // A stored BigInt may come back as a number.
  return (key) =>
    find(key) ?? (Number.isSafeInteger(key) && isBig(find(String(key)), rowKey) ? find(String(key)) : undefined);
}

const isBig = (row: FieldNode | undefined, key: string): boolean => typeof own(row?.record, key) === 'bigint';

/** The buttons that work on an array. */
function verbsOn(array: ArrayNode): Set<RowVerb> {
  const enclosing = (plan: FieldPlan | undefined): FieldPlan | undefined =>
    !plan || plan.isRow ? plan?.parent : enclosing(plan.parent);
  const { plan, tree } = array;
  const buttons = tree.root.memoFor(plan, () =>
    tree.plan.fields.filter(
      (other) =>
        other.rowButton &&
        (other.rowButton.array.length
          ? other.rowButton.array.at(-1) === plan.key
          : enclosing(other)?.array === plan.array),
    ),
  );
  return new Set(buttons().map(({ rowButton }) => rowButton?.verb as RowVerb));
}

/** Entries by their tokens, for finding those that have all of some without looking at the others. */
class TokenIndex<T> {
  private readonly entries = new Map<string, Set<T>>();

  add(entry: T, tokens: Iterable<string>): void {
    for (const token of ['', ...tokens]) this.entries.set(token, (this.entries.get(token) ?? new Set<T>()).add(entry));
  }

  remove(entry: T, tokens: Iterable<string>): void {
    for (const token of ['', ...tokens]) this.entries.get(token)?.delete(entry);
  }

  /** The first few that pass a test, among those with the rarest of these tokens that any has. */
  near(tokens: Iterable<string>, passes: (entry: T) => boolean, orAny: boolean): T[] {
    const sets = [...tokens].flatMap((token) => this.entries.get(token) ?? []).filter(({ size }) => size);
    const rarest = sets.reduce(
      (a, b) => (b.size < a.size ? b : a),
      sets[0] ?? (orAny ? this.entries.get('') : undefined),
    );
    const found: T[] = [];
    let looked = 0;
    for (const entry of rarest ?? []) {
      if (passes(entry)) found.push(entry);
      if (++looked >= MAX_COMPARED * 20 || found.length >= MAX_COMPARED) break;
    }
    return found;
  }
}

const shared = (tokens: Iterable<string>, others: ReadonlySet<string>): number =>
  [...tokens].filter((token) => others.has(token)).length;
const hasAll = (tokens: readonly string[], others: ReadonlySet<string>): boolean =>
  tokens.every((token) => others.has(token));
const bestOf = <T>(list: readonly T[], score: (entry: T) => number): T | undefined =>
  list.map((entry) => ({ entry, points: score(entry) })).sort((a, b) => b.points - a.points)[0]?.entry;

/**
 * Finds the stored row for each sent one: by its key, or else by what the user cannot have changed in it. It gives
 * nothing where a row holds what this user never sees, and it is not certain which sent row that is.
 */
export function matchRows(
  array: ArrayNode,
  stored: readonly FieldNode[],
  items: readonly unknown[],
  reach: Reach,
): Matching | undefined {
  const { rowKey, asRecord } = array.plan;
  const { reorderable, duplicable } = array.plan.config;
  const matching: Matching = { rows: [], originals: new Map(), doubted: new Set() };
  const { rows } = matching;
  const left = new Set(stored);
  const keyName = asRecord?.key ?? rowKey;
  const find = keyName === undefined || !stored.length ? undefined : rowsByKey(array, stored);
  const open = new Set<number>();
  items.forEach((item, index) => {
    const row = find?.(own(item, keyName ?? ''));
    if (row && left.delete(row)) rows[index] = row;
    else open.add(index);
  });
  if (!open.size || !array.childFields().length) return matching;

  const reader = new RowReader(array, reach);
  const sent = new Map([...open].map((index) => [index, reader.tokensOf(items[index])]));
  // Where the place or the type picks a row's template, an empty list and an empty object are not the same row.
  const { pick, templates = [] } = array.plan.array ?? {};
  const sortOf = (row: FieldNode): number => (pick ? templates.indexOf(row.plan) : 0);
  const sortAt = (index: number): number =>
    (pick && array.plan.array && bestTemplate(array.plan.array, items[index], index)) || 0;
  const tokensAt = (index: number): Set<string> => sent.get(index) as Set<string>;
  // A row whose key always comes back as it was is gone if that key is.
  const isNamed = (row: FieldNode): boolean => {
    const field = row.member(keyName ?? '');
    const comesBack = !field || (reach.isLocked(field) && field.isActive() && !reach.isNeverSeen(field));
    return comesBack && find?.(own(baselineOf(row), keyName ?? '')) === row;
  };
  const unnamed = [...left].filter((row) => !isNamed(row)).map((row) => reader.evidenceOf(row));
  const pair = (index: number, { row }: Evidence): void => {
    rows[index] = row;
    open.delete(index);
    left.delete(row);
  };

  const verbs = verbsOn(array);
  const has = (...names: RowVerb[]): boolean => names.some((name) => verbs.has(name));
  const keepsPlaces = !duplicable && !reorderable && !has('remove', 'shift', 'pop', 'prepend', 'insert');
  if (keepsPlaces && unnamed.length === stored.length && stored.length <= items.length)
    if (unnamed.every(({ fixed }, index) => hasAll(fixed, tokensAt(index))))
      unnamed.forEach((each, index) => pair(index, each));
  const unpaired = unnamed.filter(({ row }) => left.has(row));
  const storedLook = ({ row, all }: Evidence): string => contentKey([sortOf(row), ...[...all].sort()]);
  const sentLook = (index: number): string => contentKey([sortAt(index), ...[...tokensAt(index)].sort()]);
  if (!pairUnchanged(unpaired, open, storedLook, sentLook, pair)) return undefined;

  const guarded = unnamed.filter(
    ({ row, fixed, nested, unseen }) => left.has(row) && (fixed.length || nested.length || unseen),
  );
  const onlyEdits = !duplicable && !has('add', 'prepend', 'insert') && open.size === 1 && left.size === 1;
  const index = new TokenIndex<number>();
  if (guarded.length) for (const at of open) index.add(at, tokensAt(at));
  const alike = new Map<string, Set<string>>();
  const lookOf = ({ fixed, nested }: Evidence): string => contentKey(fixed.length ? fixed : nested);
  for (const each of guarded) alike.set(lookOf(each), (alike.get(lookOf(each)) ?? new Set<string>()).add(each.unseen));
  for (const each of guarded.sort((a, b) => b.fixed.length + b.nested.length - a.fixed.length - a.nested.length)) {
    const { fixed, nested, unseen, all } = each;
    // A new row may have all the values of this one, and differ only in the length of a locked list.
    const mayBeIt = (at: number): boolean =>
      sortAt(at) === sortOf(each.row) &&
      hasAll(fixed, tokensAt(at)) &&
      (each.identifies || !!unseen || hasLengthsOf(each, items[at]));
    const candidates = index.near(fixed.length ? fixed : nested, mayBeIt, !!unseen);
    const best = bestOf(candidates, (at) => shared(nested, tokensAt(at)) * 1000 + shared(all, tokensAt(at)));
    if (best === undefined) continue;
    const isRecognised = each.identifies && (fixed.length > 0 || shared(nested, tokensAt(best)) > 0);
    if (unseen && !onlyEdits && !(isRecognised && candidates.length === 1 && alike.get(lookOf(each))?.size === 1))
      return undefined;
    index.remove(best, tokensAt(best));
    pair(best, each);
    matching.doubted.add(best);
  }
  if (guarded.length) for (const at of open) matching.doubted.add(at);
  if (duplicable && open.size) findOriginals(array, reader, open, items, tokensAt, matching, reach);
  return matching;
}

/** Pairs the rows that came back as they were. It fails where some of several that look the same, and are not, are gone. */
function pairUnchanged(
  stored: readonly Evidence[],
  open: ReadonlySet<number>,
  storedLook: (row: Evidence) => string,
  sentLook: (index: number) => string,
  pair: (index: number, row: Evidence) => void,
): boolean {
  const groups = new Map<string, { rows: Evidence[]; taken: number }>();
  for (const each of stored) {
    const look = storedLook(each);
    groups
      .set(look, groups.get(look) ?? { rows: [], taken: 0 })
      .get(look)
      ?.rows.push(each);
  }
  for (const index of stored.length ? [...open] : []) {
    const group = groups.get(sentLook(index));
    if (group && group.taken < group.rows.length) pair(index, group.rows[group.taken++]);
  }
  return [...groups.values()].every(
    ({ rows, taken }) => !taken || taken === rows.length || rows.every(({ unseen }) => unseen === rows[0].unseen),
  );
}

/** A new row may have the locked values of a stored one, if the user could have duplicated that. */
function findOriginals(
  array: ArrayNode,
  reader: RowReader,
  open: ReadonlySet<number>,
  items: readonly unknown[],
  tokensAt: (index: number) => ReadonlySet<string>,
  { originals }: Matching,
  reach: Reach,
): void {
  const index = new TokenIndex<Evidence>();
  const withEmptied: Evidence[] = [];
  for (const row of array.childFields()) {
    const each = reach.isNeverSeen(row) ? undefined : reader.evidenceOf(row);
    if (each) index.add(each, each.locked.length ? each.locked : each.nestedLocked);
    if (each?.emptied.length && withEmptied.length < MAX_COMPARED) withEmptied.push(each);
  }
  for (const at of open) {
    const tokens = tokensAt(at);
    const candidates = index.near(tokens, ({ locked }) => hasAll(locked, tokens), false);
    const isEmptyAt = (path: string): boolean =>
      ![...tokens].some((token) => token.startsWith(`${path}=`) || token.startsWith(`${path}.`));
    candidates.push(
      ...withEmptied.filter(
        ({ locked, nestedLocked, emptied }) => hasAll([...locked, ...nestedLocked], tokens) && emptied.every(isEmptyAt),
      ),
    );
    const best = bestOf(
      candidates.filter((each) => hasLengthsOf(each, items[at])),
      ({ locked, nestedLocked, all }) => (locked.length + shared(nestedLocked, tokens)) * 1000 + shared(all, tokens),
    );
    if (best) originals.set(at, best.row);
  }
}
