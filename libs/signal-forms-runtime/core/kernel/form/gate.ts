import { untracked } from '@angular/core';
import type { FieldError } from '../../config/field';
import type { FieldNode } from '../tree/field-node';
import { WITH_ERRORS } from '../tree/shown-errors';
import { CHECKED, PENDING, TOUCHED, gather } from '../tree/status';
import type { ValueNode } from '../tree/value-node';

/** Why a gate did not open. With no errors, it was cancelled. */
export class Refusal {
  constructor(readonly errors: readonly FieldError[]) {}
}

interface GateOptions {
  /** Something outside the scope that has to be waited for too. */
  readonly alsoPending?: () => boolean;
  /** Next is not stopped by what the last submit's action returned. */
  readonly ignoresReturned?: boolean;
  /** The user is not to notice. */
  readonly quiet?: boolean;
}

/** Whether a schema or a validator around the scope, which may mark a field in it, has yet to answer. */
function judgedFromOutside({ parent }: FieldNode): boolean {
  if (!parent) return false;
  return (
    [...(parent.live.get()?.checks?.values() ?? [])].some((check) => check.pending?.()) || judgedFromOutside(parent)
  );
}

/** Commits what the boxes show, in the order in which it was typed. */
export function commitShown(scope: FieldNode, except?: unknown): void {
  const due: ValueNode[] = [];
  scope.tree.transactions.flush();
  scope.walk(
    (field) =>
      field.role === 'value' &&
      field !== except &&
      (field.plan.traits.layout ?? field.notes.peek().held) &&
      due.push(field as ValueNode),
  );
  const typedAt = ({ notes }: FieldNode): number => notes.peek().held?.stamp.asOf ?? Number.MAX_VALUE;
  for (const field of due.sort((a, b) => typedAt(a) - typedAt(b))) field.commitShown();
}

/**
 * The one way past which Submit, Next and a group's own submit go. It commits held edits, waits for the scope's work,
 * and decides. `onPass` runs in the same moment as the decision, so that no edit can come between the two.
 */
export async function passGate<T>(scope: FieldNode, onPass: () => T, options: GateOptions = {}): Promise<T | Refusal> {
  const { tree } = scope;
  const { alsoPending, quiet } = options;
  const signal = tree.epoch;
  const busy = (): boolean =>
    untracked(
      () =>
        !signal.aborted &&
        scope.alive &&
        ((scope.status() & PENDING) !== 0 || judgedFromOutside(scope) || !!alsoPending?.()),
    );
  tree.gates++;
  try {
    const commit = (): void => untracked(() => commitShown(scope, quiet && tree.events.focused));
    commit();
    (alsoPending ? tree.root : scope).retry();
    for (const running of [...tree.running]) running.hurry?.();
    while (busy()) {
      await tree.transactions.until(() => !busy());
      if (!signal.aborted) commit();
    }
  } finally {
    tree.gates--;
  }
  if (signal.aborted || !scope.alive) return new Refusal([]);

  return untracked(() => {
    if (!quiet) tree.write('outside', () => scope.walk((field) => !field.isHidden() && field.mark(TOUCHED | CHECKED)));
    const refusal = refuseAtGate(scope, options);
    if (!refusal) tree.retractErrorCount();
    tree.events.emit('validate', scope, { value: refusal?.errors ?? [] });
    return refusal ?? onPass();
  });
}

/** If the scope has errors: opens and focuses the first, and announces how many there are. */
export function refuseAtGate(scope: FieldNode, { ignoresReturned, quiet }: GateOptions): Refusal | undefined {
  const { tree } = scope;
  const found = gather(scope, WITH_ERRORS).flatMap((field) =>
    field
      .reports()
      .flatMap((error, index) =>
        error.severity === 'warning' || (ignoresReturned && field.rawErrors()[index].fromAction)
          ? []
          : { field, error },
      ),
  );
  if (!found.length) return undefined;
  // The form's own errors come first in the list, but a field is a better place for the focus.
  const first =
    found.find(({ field }) => field.parent && !field.isHidden() && field.type !== 'hidden')?.field ?? tree.root;
  if (!quiet) {
    first.focus();
    tree.announce(tree.translate('ui.errorCount', { count: found.length }), true);
  }
  return new Refusal(found.map(({ error }) => error));
}
