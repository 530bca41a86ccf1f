import { isRecord, own } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import { baseTwin, twinsOf } from '../fields/cases';
import type { FieldNode } from '../fields/field-node';
import type { ValueNode } from '../fields/value-node';

/** Tells a field, and all in its baseline, what the stored record has in its place. */
export function takeRecord(field: FieldNode, record: unknown): void {
  // A record with nothing in it is a new one.
  field.record = field.parent || (isRecord(record) && Object.keys(record).length) ? record : undefined;
  field.unsent = false;
  field.members?.forEach((twins, key) => {
    const holder = baseTwin(twins) as ValueNode;
    for (const twin of twins) {
      const holds = twin === holder || (holder.role === 'value' && holder.mirrors(twin));
      takeRecord(twin, holds ? own(record, key) : undefined);
    }
  });
  if (field.role !== 'array') return;
  const items = itemsByRow(field as ArrayNode, record);
  (field as ArrayNode).baseRows.forEach((row, index) => takeRecord(row, items[index]));
}

/** For each row of the baseline, its item in a record. That may lack the rows that were not submitted. */
function itemsByRow(array: ArrayNode, record: unknown): readonly unknown[] {
  const { baseRows, plan } = array;
  const items = array.itemsOf(record) ?? [];
  const keyField = plan.config.asRecord?.key;
  if (keyField && isRecord(record)) {
    const byKey = new Map(items.map((item) => [array.keyOf(item), item]));
    return baseRows.map((row) => byKey.get(array.keyOf({ [keyField]: (row.member(keyField) as ValueNode).baseValue })));
  }
  let next = 0;
  return items.length === baseRows.length ? items : baseRows.map((row) => (row.baseActive ? items[next++] : undefined));
}

/** Whether a field belongs to the stored record: not to a new one, an added row, or a case that the user has picked. */
export function isStored(field: FieldNode): boolean {
  field.form.baseline.get();
  if (field.isRow || !field.scope) return field.record !== undefined;
  return baseTwin(twinsOf(field)) === field && isStored(field.scope);
}

export function keepsRecord(field: FieldNode): boolean {
  return field.form.options().loadedValues === 'kept' && isStored(field);
}
