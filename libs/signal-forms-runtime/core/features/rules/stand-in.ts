import type { Field } from '../../config/field';
import { NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { type FieldNode } from '../../kernel/tree/field-node';
import type { Derived, LiveRules } from '../../kernel/tree/ports';

type Status = ReturnType<Field['valueStatus']>;

/**
 * A field as an input that leads no further. A derivation follows its inputs to theirs, to learn whether it waits or has
 * failed, and this one answers for all that is behind it.
 */
export function standIn(field: FieldNode, status: Status): FieldNode {
  const answers: Partial<Derived> = { depth: 0, awaiting: () => status === 'pending', marksOfInputs: () => 0 };
  const derived = answers as Derived;
  const copy = Object.create(field, { valueStatus: { value: () => status }, path: { value: field.path } }) as FieldNode;
  return Object.assign(copy, { live: new Cell<LiveRules | undefined>({ works: NONE, derived }) });
}
