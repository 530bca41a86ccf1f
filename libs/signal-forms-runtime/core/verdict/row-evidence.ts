import { toDay } from '../data/calendar-day';
import { contentKey, deepEqual, isEmpty, isList, isRecord, valueAt } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import { isCleared } from '../features/empty-values/emptiness';
import type { FieldPlan } from '../kernel/compile/plan';
import type { FieldNode } from '../kernel/tree/field-node';
import type { GroupNode } from '../kernel/tree/group-node';
import { keepsRecord, submitted } from '../kernel/tree/record';
import { twinsOf } from '../kernel/tree/twins';
import type { ValueNode } from '../kernel/tree/value-node';
import type { Reach } from './reach';

/** What a stored row can be recognised by, as tokens: texts that each name a place in the row and its value. */
export interface Evidence {
  readonly row: FieldNode;
  /** All that the browser would send of it. */
  readonly all: ReadonlySet<string>;
  /** Its locked values, and with them the keys that no field claims. */
  readonly locked: readonly string[];
  readonly fixed: readonly string[];
  /** The same of the rows inside it, which the user may have removed. */
  readonly nested: readonly string[];
  readonly nestedLocked: readonly string[];
  /** The places of its locked fields that are empty, where a new row would have a default. */
  readonly emptied: readonly string[];
  /** The keys that lead to each of its locked lists, and how many rows that has. */
  readonly lengths: readonly (readonly [readonly string[], number])[];
  /** Whether a new row could not have all of `fixed` or `nested` by its defaults. */
  readonly identifies: boolean;
  /** What is stored in it and never reaches this user's browser, or never comes back. */
  readonly unseen: string;
}

/** Whether a sent row has as many rows in each locked list as the stored one. The user can neither add nor remove any. */
export const hasLengthsOf = ({ lengths }: Evidence, sent: unknown): boolean =>
  lengths.every(([keys, length]) => {
    const list = valueAt(sent, keys);
    return !isList(list) || list.length === length;
  });

/** Reads the rows of one array. Derived values say nothing, since an edit anywhere may have changed them. */
export class RowReader {
  private readonly skips = new Set<string>();
  private readonly claimed = new Set<string>();

  constructor(
    array: ArrayNode,
    private readonly reach: Reach,
  ) {
    const containers: string[] = [];
    const seen = new Set<FieldPlan>();
    const note = (plan: FieldPlan): void => {
      if (seen.has(plan)) return;
      seen.add(plan);
      if (plan.role === 'group' || plan.role === 'array') containers.push(plan.key);
      if (plan.derivations && !plan.derivations.some(({ keepOnLoad }) => keepOnLoad)) this.skips.add(plan.key);
      this.claimed.add(plan.key);
      (plan.array?.templates ?? plan.children).forEach(note);
    };
    note(array.plan);
    // A key that cases share may be a derived value in one, and hold rows in another.
    for (const key of containers) this.skips.delete(key);
  }

  /** A value as it is in a request. Rows have no index in it, a day has no time, and an empty field does not count. */
  tokensOf(value: unknown, path = '', tokens = new Set<string>()): Set<string> {
    if (isList(value)) for (const item of value) this.tokensOf(item, `${path}.*`, tokens);
    else if (isRecord(value)) {
      for (const [key, item] of Object.entries(value)) {
        if (!this.claimed.has(key)) tokens.add(`${path}.${key}`);
        if (!this.skips.has(key)) this.tokensOf(item, `${path}.${key}`, tokens);
      }
    } else if (!isEmpty(value)) {
      const plain: unknown = typeof value === 'bigint' || value instanceof Date ? JSON.parse(contentKey(value)) : value;
      tokens.add(`${path}=${toDay(plain) ?? String(plain)}`);
    }
    return tokens;
  }

  evidenceOf(row: FieldNode): Evidence {
    const { reach } = this;
    const [all, locked, fixed, nested, nestedLocked] = [0, 0, 0, 0, 0].map(() => new Set<string>());
    const unseen: unknown[] = [];
    const emptied: string[] = [];
    const lengths: [string[], number][] = [];
    let identifies = false;
    const add = (value: unknown, path: string, ...sets: Set<string>[]): void => {
      for (const token of this.tokensOf(value, path)) for (const set of sets) set.add(token);
    };
    // What a rule or an answer of the user's may take away cannot be required of the sent row.
    const mayGo = (field: FieldNode): boolean =>
      !!field.plan.inOptional || (field.plan.mayHide && !reach.isAlwaysShown(field));
    // Another case of a variant may have a list of its own under the same key.
    const hasOwnPlace = (field: FieldNode): boolean =>
      field === row || (twinsOf(field).length === 1 && hasOwnPlace(field.parent as FieldNode));
    const keysTo = (field: FieldNode): string[] =>
      field === row ? [] : [...keysTo(field.scope as FieldNode), field.key];
    const comesWithList = (inner: FieldNode): boolean => !inner.plan.hidden.length && !reach.isNeverSent(inner);
    const visit = (field: FieldNode, path: string, isNested: boolean): void => {
      if (field.row() === row && field.isActive() && reach.isLocked(field) && isCleared(field)) emptied.push(path);
      if (reach.isNeverSeen(field) || reach.isNeverSent(field)) {
        if (field.record !== undefined) unseen.push([path, field.record]);
      } else if (!field.isActive()) {
        if (keepsRecord(field)) add(field.record, path, all);
        for (const inner of field.role === 'group' ? field.valueFields() : [])
          visit(inner, `${path}.${inner.key}`, isNested);
      } else if (field.role === 'array') {
        const isMap = !!field.plan.asRecord;
        if (isMap) add(submitted(field), path, all, ...(reach.isLocked(field) ? [nested, nestedLocked] : []));
        else {
          const rows = field.childFields();
          if (field.row() === row && reach.isLocked(field) && hasOwnPlace(field) && rows.every(comesWithList))
            lengths.push([keysTo(field), rows.length]);
          for (const inner of rows) visit(inner, `${path}.*`, isNested || !reach.isLocked(field) || mayGo(field));
        }
      } else if (field.role === 'group') {
        const extras = (field as GroupNode).extras.peek();
        add(extras, path, all, isNested || (field !== row && mayGo(field)) ? nested : fixed);
        identifies ||= Object.keys(extras).length > 0;
        for (const inner of field.valueFields()) visit(inner, `${path}.${inner.key}`, isNested);
      } else if (!this.skips.has(field.key)) {
        const value = keepsRecord(field) ? field.record : field.draft();
        add(value, path, all);
        const { derivedBy, options } = field.plan;
        if (!reach.isLocked(field)) return;
        const isSure = !isNested && !derivedBy.length && !options && !mayGo(field);
        const isKey = field.scope?.isRow && field.key === field.scope.parent?.plan.rowKey;
        add(value, path, isSure ? fixed : nested, ...(isKey ? [] : [isSure ? locked : nestedLocked]));
        identifies ||=
          !derivedBy.length && !isEmpty(value) && !deepEqual(field.draft(), (field as ValueNode).defaultValue());
      }
    };
    visit(row, '', false);
    return {
      row,
      all,
      locked: [...locked],
      fixed: [...fixed],
      nested: [...nested],
      nestedLocked: [...nestedLocked],
      emptied,
      lengths,
      identifies,
      unseen: unseen.length ? contentKey(unseen) : '',
    };
  }
}
