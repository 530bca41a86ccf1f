import type { Field, FieldError } from '../../config/field';
import type { FieldNode } from '../tree/field-node';
import { REPORTS } from '../tree/shown-errors';
import { CHECKED, FOLLOWED, RESTED, TOUCHED, gather } from '../tree/status';
import { commitShown } from './gate';

// What the bridges to Angular's forms need besides the public API.

/**
 * Runs `step` at the end of each write that changes what `track` reads, or that loads or resets the field. An effect would
 * be too late for a submit that follows at once. The result ends it.
 */
export function followField(field: Field, track: () => unknown, step: (wasReset: boolean) => void): () => void {
  const node = field as FieldNode;
  const { transactions, plan } = node.tree;
  node.mark(FOLLOWED);
  const reaction = transactions.react(
    plan.lastRank,
    () => (node.marks.get(), track()),
    () => {
      const wasReset = !(node.marks.peek() & FOLLOWED);
      transactions.after(() => (node.mark(FOLLOWED), step(wasReset)));
    },
  );
  return () => reaction.stop();
}

/**
 * A form's active value and its errors and warnings. Reactive. The form's own signals first let it catch up, and so must
 * not be read by what runs then.
 */
export const outcomeOf = (root: Field): [value: unknown, reports: readonly FieldError[]] => [
  (root as FieldNode).activeValue(),
  gather(root as FieldNode, REPORTS),
];

/** Makes a field and all inside it untouched. */
export const untouch = (field: Field): void =>
  (field as FieldNode).walk((inner) => inner.mark(0, TOUCHED | CHECKED | RESTED));

/** Commits the edits that `updateOn` holds back, as a submit does. */
export const commitEdits = commitShown as (field: Field) => void;
