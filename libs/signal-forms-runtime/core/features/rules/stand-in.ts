import type { Field } from '../../config/field';
import { NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { type FieldNode } from '../../kernel/tree/field-node';
import type { Derived, LiveRules } from '../../kernel/tree/ports';
import type { Trace } from '../../kernel/tree/reading';

declare module '../../kernel/tree/field-node' {
  interface FieldNode {
    /** Of an input that stands for a part which rows share: what that part has read. */
    readonly behind?: Trace;
  }
}

/** All that a trace has read, with the value of each, in its shared parts too. */
export const readsIn = ({ sources, values }: Trace): (readonly [source: FieldNode | string, value: unknown])[] =>
  sources.flatMap((source, index) =>
    typeof source !== 'string' && source.behind ? readsIn(source.behind) : [[source, values[index]] as const],
  );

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
