import { NONE, sameItems } from '../../data/values';
import { memo } from '../signals/graph';
import type { FieldNode } from './field-node';

/** The bits of a field's status. */
export const INVALID = 1;
export const PENDING = 2;
/** There is an error that trying again would not cure. Only such an error may disable a button. */
export const BLOCKING = 4;
/** There is an error on a field that is not drawn. */
export const STRANDED = 8;

/** The bits of a field's marks. */
export const DIRTY = 1;
export const TOUCHED = 2;
/** A submit or Next has checked it. */
export const CHECKED = 4;
/** Typing has paused since the last edit. */
export const RESTED = 8;
/** It came with a record or a draft, and nobody has typed in it since. */
export const OPENED = 16;
/** A bridge has seen it since it was last loaded or reset. */
export const FOLLOWED = 32;

const FAN = 32;

/** How to sum up one thing over a field and all inside it. */
export interface Gathering<T> {
  readonly name: string;
  own(field: FieldNode): T;
  merge(parts: readonly T[]): T;
  equal?(a: T, b: T): boolean;
}

/** Gives the parts of a sum over a range of fields: at most {@link FAN}, each one field's or a memo over several. */
function sumOf<T>(fields: readonly FieldNode[], what: Gathering<T>, from = 0, to = fields.length): () => T[] {
  if (to - from <= FAN) return () => fields.slice(from, to).map((field) => gather(field, what));
  let size = FAN;
  while (size * FAN < to - from) size *= FAN;
  const chunks: (() => T)[] = [];
  for (; from < to; from += size) {
    const parts = sumOf(fields, what, from, Math.min(from + size, to));
    chunks.push(memo(() => what.merge(parts()), what.equal, fields[from]));
  }
  return () => chunks.map((chunk) => chunk());
}

/**
 * Sums up through a tree of computeds, 32 wide, so that one field's change costs the depth of that tree and not the
 * size of the form.
 */
export function gather<T>(field: FieldNode, what: Gathering<T>): T {
  if (!field.hasChildren()) return what.own(field);
  const total = field.memo(
    what.name,
    () => {
      const { length } = field.childFields();
      const parts = (): (() => T[]) => sumOf(length > FAN ? field.children() : field.childFields(), what);
      return what.merge([what.own(field), ...(length > FAN ? field.memo(`${what.name}Tree`, parts) : parts)()()]);
    },
    what.equal,
  );
  if (!field.parent) field.tree.keepWatched(total);
  return total();
}

const mergeBits = (parts: readonly number[]): number => parts.reduce((all, bits) => all | bits, 0);

export function listGathering<T>(
  name: string,
  own: (field: FieldNode) => readonly T[],
  equal: (a: readonly T[], b: readonly T[]) => boolean = sameItems,
): Gathering<readonly T[]> {
  return {
    name,
    own,
    merge: (parts) => (parts.some((part) => part.length) ? (parts.flat() as T[]) : NONE),
    equal,
  };
}

export const STATUS: Gathering<number> = {
  name: 'status',
  merge: mergeBits,
  own(field) {
    let bits = field.works().some((work) => work.pending?.()) ? PENDING : 0;
    for (const { severity, kind, fromAction } of field.rawErrors()) {
      if (severity === 'warning') continue;
      bits |= fromAction || kind === 'unavailable' || kind === 'uploadFailed' ? INVALID : INVALID | BLOCKING;
      if (field.plan.type === 'hidden' || field.isHidden()) bits |= STRANDED;
    }
    return bits;
  },
};

export const MARKS: Gathering<number> = { name: 'marks', merge: mergeBits, own: (field) => field.marks.get() };

/** The flags of a field that hold, with a space before each. Drawing needs them all, and this is one computed. Reactive. */
export function flagNames(field: FieldNode): string {
  return field.memo('stateNames', () => {
    const status = field.status();
    const marks = gather(field, MARKS);
    return (
      (status & (INVALID | PENDING) ? '' : ' valid') +
      (status & INVALID ? ' invalid' : '') +
      (status & PENDING ? ' pending' : '') +
      (marks & DIRTY ? ' dirty' : '') +
      (marks & TOUCHED ? ' touched' : '') +
      (field.disabled() ? ' disabled' : '') +
      (field.readonly() ? ' readonly' : '') +
      (field.isRequired() ? ' required' : '')
    );
  })();
}
