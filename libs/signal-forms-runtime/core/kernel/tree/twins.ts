import type { FieldNode } from './field-node';

/** The fields under this one's key, itself too. There are several where the cases of a variant share a key. */
export function twinsOf(field: FieldNode): readonly FieldNode[] {
  return (!field.isRow && field.scope?.members?.get(field.key)) || [field];
}

/** Of the fields that share a key, the one that the baseline has. */
export const baseTwin = (twins: readonly FieldNode[]): FieldNode => twins.find((twin) => twin.inBaseCase) ?? twins[0];

/** Whether a field that shares its key with this one holds its value too. */
export const mirrors = (field: FieldNode, twin: FieldNode): boolean => field.tree.use('twins').mirrors(field, twin);
