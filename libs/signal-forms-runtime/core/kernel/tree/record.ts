import { isRecord, own } from '../../data/values';
import type { FieldNode } from './field-node';
import type { ListNode, Spelling } from './ports';
import { baseTwin, mirrors } from './twins';

/** Tells a field, and all in its baseline, what the stored record has in its place. */
export function takeRecord(field: FieldNode, record: unknown): void {
  // A record with nothing in it is a new one.
  field.record = field.parent || (isRecord(record) && Object.keys(record).length) ? record : undefined;
  field.unsent = false;
  field.members?.forEach((twins, key) => {
    const holder = baseTwin(twins);
    for (const twin of twins) {
      const holds = twin === holder || mirrors(holder, twin);
      takeRecord(twin, holds ? own(record, key) : undefined);
    }
  });
  if (field.role !== 'array') return;
  const items = (field as ListNode).itemsByRow(record);
  (field as ListNode).baseRows.forEach((row, index) => takeRecord(row, items[index]));
}

/** Whether a field is submitted as the record has it while nobody changes it. */
export const keepsRecord = (field: FieldNode): boolean => !!field.tree.features.services.keepsRecord?.(field);

export const spellingOf = ({ tree }: FieldNode): Spelling | undefined => tree.features.services.spelling;

/** What a schema or an action is given: the field's part of `activeValue`, spelled as the options say. */
export function submitted(field: FieldNode, isPlain?: (field: FieldNode) => boolean): unknown {
  const spelling = spellingOf(field);
  return spelling ? spelling.submitted(field, isPlain) : field.activeValue();
}
