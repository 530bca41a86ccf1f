import { contentKey, isEmpty, isList } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import { isStored } from '../features/records/feature';
import type { FieldPlan } from '../kernel/compile/plan';
import type { FieldNode } from '../kernel/tree/field-node';
import type { ValueNode } from '../kernel/tree/value-node';

/** Whether two values are the same once they have been through a request. */
export const sameOnWire = (a: unknown, b: unknown): boolean =>
  a === b ||
  (a !== undefined &&
    b !== undefined &&
    (typeof a === 'object' || typeof b !== typeof a) &&
    contentKey(a) === contentKey(b));

/**
 * The values that a payload may hold though nobody could enter them, since the record or the config has them. A row that
 * is not known by a key may have those of any stored row: it may be one of them, or a duplicate.
 */
export class StoredValues {
  private columns: Map<FieldPlan, Map<string, unknown>> | undefined;

  constructor(
    private readonly root: FieldNode,
    private readonly isAnonymous: (field: FieldNode) => boolean,
  ) {}

  /** The stored value that a sent one repeats. With `asItem`, it is one of several choices. */
  find(field: FieldNode, sent: unknown, asItem = false): { readonly value: unknown } | undefined {
    const own = field.role === 'value' ? [(field as ValueNode).baseValue, (field as ValueNode).defaultValue()] : [];
    for (const value of [field.record, ...own].flatMap((each) => (asItem && isList(each) ? each : [each])))
      if (
        sameOnWire(value, sent) ||
        (typeof value === 'bigint' && Number.isSafeInteger(sent) && BigInt(sent as number) === value)
      )
        return { value };
    if (isStored(field) && !this.isAnonymous(field)) return undefined;
    const value =
      field.row() &&
      this.columnsNow()
        .get(field.plan)
        ?.get(`${asItem}${contentKey(sent)}`);
    return value === undefined ? undefined : { value };
  }

  private columnsNow(): Map<FieldPlan, Map<string, unknown>> {
    if (this.columns) return this.columns;
    const columns = (this.columns = new Map<FieldPlan, Map<string, unknown>>());
    const note = (field: FieldNode, isInRow: boolean): void => {
      const { record, plan } = field;
      const isOdd = record !== undefined && (!field.baseActive || field.baseMisfit !== undefined || record === '');
      if (isInRow && (field.role === 'value' || isOdd)) {
        const column = columns.get(plan) ?? new Map<string, unknown>();
        const loaded = field.role === 'value' ? (field as ValueNode).baseValue : record;
        columns.set(plan, column);
        for (const value of record === undefined ? [loaded] : [loaded, record])
          column.set(`false${contentKey(value)}`, value);
        for (const item of isList(record) ? record : [])
          if (!isEmpty(item)) column.set(`true${contentKey(item)}`, item);
      }
      for (const inner of (field as ArrayNode).baseRows ?? field.childFields()) note(inner, isInRow || inner.isRow);
    };
    note(this.root, false);
    return columns;
  }
}
