import type { Conflict } from '../../config/form';
import { NONE, sameItems } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { baselineOf, isChanged } from '../../kernel/tree/changes';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ListNode, Work } from '../../kernel/tree/ports';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { WITH_ERRORS } from '../../kernel/tree/shown-errors';
import { gather } from '../../kernel/tree/status';
import type { Tree } from '../../kernel/tree/tree';
import type { ValueNode } from '../../kernel/tree/value-node';
import { baselineText } from './baseline-text';
import { same } from './likeness';

/** One disagreement. The other side's value is the baseline's, so that it is never out of date. @external */
export interface Clash {
  /**
   * `value`: both changed it, or a list whose rows cannot be told apart. `affects`: its value decides whether a change to
   * the field `name` is kept. `removed`: they removed this row. `edited`: they edited `row`, which this user removed.
   */
  readonly part: 'value' | 'affects' | 'removed' | 'edited' | 'order';
  readonly base?: unknown;
  readonly name?: string;
  readonly row?: FieldNode;
}

/** Keys that follow each other this closely are one run of typing. */
export const TYPING_MS = 600;

/** The conflicts of one field. A list may have several, which it shows one at a time. */
export class FieldConflicts implements Work {
  readonly all = new Cell<readonly Clash[]>(NONE);
  /** The transaction that found the last one, and a list's rows as of then. */
  foundIn = 0;
  rows: readonly FieldNode[] = NONE;
  /** Who is in the middle of a word has not read the message yet, so the rest of that run of typing ends nothing. */
  typingUntil = 0;

  constructor(readonly field: FieldNode) {}

  /** Those that the user is asked about. A hidden field's wait until it is shown. Reactive. */
  open(): readonly Clash[] {
    return this.field.isHidden() ? NONE : this.standing();
  }

  standing(): readonly Clash[] {
    const { field } = this;
    field.tree.baseline.get();
    const stands = ({ part, row }: Clash): boolean => {
      if (part === 'removed') return !(field.parent as ListNode).baseRows.includes(field);
      if (field.role === 'value')
        return !!field.unreadable() || !same(field.shownValue(), (field as ValueNode).baseValue);
      const rows = field.childFields();
      return row
        ? (field as ListNode).baseRows.includes(row) && !rows.includes(row)
        : sameItems(rows, this.rows) && isChanged(field);
    };
    return this.all.get().filter(stands);
  }

  rawErrors(): readonly RawError[] {
    return this.open().map(({ part, name, row = this.field }) => {
      const theirs = baselineText(row);
      return engineError('conflict', {
        part: part === 'value' && !theirs ? 'cleared' : part,
        theirs: theirs || row.tree.translate('ui.unanswered'),
        name,
      });
    });
  }

  written(): void {
    const { transactions, clock } = this.field.tree;
    // An edit that was held back is no answer to what came after it.
    if (transactions.stamp.asOf < this.foundIn) return;
    // Text that cannot be read has that error alone, so the conflict shows once it is mended.
    if (transactions.stamp.cause === 'edit' && (clock.now() < this.typingUntil || this.field.unreadable()))
      this.typingUntil = clock.now() + TYPING_MS;
    else this.restart();
  }

  restart(): void {
    this.all.set(NONE);
  }

  stop(): void {
    // It waits for nothing.
  }

  /** Joins the running parts of its field, which may have had none. */
  start(): this {
    const live = this.field.live.peek();
    this.field.live.set({ ...live, works: [...(live?.works ?? NONE), this] });
    this.field.note({ hasWork: true });
    return this;
  }
}

export const conflictsOf = (field: FieldNode): FieldConflicts | undefined =>
  field.live.get()?.works.find((work) => work instanceof FieldConflicts);

/** Gives a field a conflict. One that it has already goes on from its first base. */
export function raise(field: FieldNode, clash: Clash): FieldConflicts {
  const conflicts = conflictsOf(field) ?? new FieldConflicts(field).start();
  const all = conflicts.all.peek();
  const earlier = all.find(({ part, row }) => row === clash.row && (part === 'removed') === (clash.part === 'removed'));
  conflicts.all.set([...all.filter((other) => other !== earlier), { ...clash, base: (earlier ?? clash).base }]);
  conflicts.foundIn = field.tree.transactions.id;
  conflicts.rows = field.childFields();
  return conflicts;
}

export function listConflicts(tree: Tree): readonly Conflict[] {
  return gather(tree.root, WITH_ERRORS).flatMap((field) =>
    (conflictsOf(field)?.open() ?? NONE).map(({ part, base, row }) => ({
      path: field.path(),
      base,
      mine: row ? undefined : field.shownValue(),
      theirs: part === 'removed' ? undefined : baselineOf(row ?? field),
    })),
  );
}
