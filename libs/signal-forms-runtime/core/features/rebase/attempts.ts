import type { SubmitResult } from '../../config/form';
import { deepEqual, sameItems } from '../../data/values';
import type { SubmitRun } from '../../kernel/form/submission';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ListNode } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import { ownBaseline, type OwnBaseline } from '../records/saved-record';
import { mergedOrder } from './row-order';

/** What one submit has changed. Until the server has answered, a newer record may or may not hold it. */
export class Attempt {
  /** For a value its value, and for an array its rows. */
  readonly sent = new Map<FieldNode, unknown>();
  /** The fields whose baseline a rebase has moved since. */
  readonly overtaken = new Set<FieldNode>();
  /** It has failed in a way that does not tell whether it was stored. */
  isLost = false;
  private readonly baseRows = new Map<FieldNode, readonly FieldNode[]>();

  constructor(readonly run: SubmitRun) {
    this.note(run.scope, false);
    const { commit } = run;
    run.commit = () => {
      const newer = Array.from(this.overtaken, (field) => [field, this.baselineAfter(field)] as const);
      commit?.();
      for (const [field, baseline] of newer) Object.assign(field, baseline);
    };
  }

  private note(field: FieldNode, isNew: boolean): void {
    const inside = field.childFields();
    const { baseRows } = field as Partial<ListNode>;
    if (field.role === 'value' && (isNew || !deepEqual(field.draft(), (field as ValueNode).baseValue)))
      this.sent.set(field, field.draft());
    if (baseRows && (isNew || !sameItems(inside, baseRows))) {
      this.sent.set(field, inside);
      this.baseRows.set(field, baseRows);
    }
    const stored = baseRows && new Set(baseRows);
    for (const inner of inside) this.note(inner, isNew || stored?.has(inner) === false);
  }

  /** A save that succeeds must not take the baseline back to before a rebase that came while it ran. */
  private baselineAfter(field: FieldNode): OwnBaseline {
    const before = this.baseRows.get(field);
    if (!before) return ownBaseline(field);
    const [sent, { baseRows }] = [this.sent.get(field) as FieldNode[], field as ListNode];
    const [wasStored, wasSent, isStored] = [before, sent, baseRows].map((rows) => new Set(rows));
    const stays = (row: FieldNode): boolean => !wasStored.has(row) || (wasSent.has(row) && isStored.has(row));
    return { ...ownBaseline(field), baseRows: mergedOrder(before, sent, baseRows).filter(stays) };
  }
}

/** Whether a submit that failed may have been stored all the same, as when only the reply was lost. */
export const mayBeStored = (result: SubmitResult): boolean =>
  !result.ok &&
  result.errors.some(({ kind, params }) => {
    const status = params['status'] ?? (params['cause'] as { status?: unknown } | undefined)?.status;
    return kind === 'submitFailed' && !/^4/.test(String(status));
  });
