import { untracked } from '@angular/core';
import type { Values } from '../../config/context';
import type { SubmitAction, SubmitResult } from '../../config/form';
import { firstValue } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual } from '../../data/values';
import { Cell } from '../signals/cell';
import { captureBaseline } from '../tree/baseline';
import { changesOf } from '../tree/changes';
import { placeError } from '../tree/field-errors';
import type { FieldNode } from '../tree/field-node';
import { keysOfTarget, type RawError } from '../tree/raw-error';
import { submitted } from '../tree/record';
import type { Tree } from '../tree/tree';
import { errorsOfAnswer, submitFailed } from './action-answer';
import { passGate, Refusal, refuseAtGate } from './gate';

/** One submit. @shownAs nothing */
export interface SubmitRun {
  result?: Promise<SubmitResult>;
  /** The form's count of edits when the gate passed. */
  edits?: number;
  /** Makes what was sent the baseline. */
  commit?: () => void;
  /** Takes back what `markSaved` has assumed, if the action fails after it. */
  undo?: () => void;
  readonly quiet?: boolean;
  readonly scope: FieldNode;
  readonly epoch: AbortSignal;
}

declare module '../tree/feature' {
  interface FormPart {
    /** A submit has passed the gate, and its action is about to run. */
    onAction?(run: SubmitRun): void;
  }
}

/** `crypto.randomUUID` is missing on a page that is not served over HTTPS. */
const newId = (): string =>
  'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0] % 16).toString(16),
  );

const CANCELLED: SubmitResult = { ok: false, errors: [] };

/** What a valid scope hands over: its first schema's output, else its active value. */
export function outputOf(scope: FieldNode, input: unknown): Values {
  const first = scope.validators().find(({ check }) => check.givesOutput);
  const output = first && scope.live.get()?.checks?.get(first)?.output?.();
  return plainCopy(output ? output.value : input) as Values;
}

/** Submits the form, or one group of it. */
export class Submission {
  /** From the press to the action's end. */
  readonly running = new Cell(0);
  /** Only while the action runs. A field that this disables has been validated by then. */
  readonly acting = new Cell(false);
  /** Gives the action of the component that draws the form. */
  lent: (() => SubmitAction | undefined) | undefined;
  /** What was last sent, until it is known to be stored. */
  unconfirmed:
    | { readonly scope: FieldNode; readonly changes: Values; readonly id: string; readonly epoch: AbortSignal }
    | undefined;
  private readonly runs = new Map<FieldNode, SubmitRun>();

  constructor(private readonly tree: Tree) {}

  /** The submits whose actions are running. */
  acted(): SubmitRun[] {
    return [...this.runs.values()].filter(({ edits, epoch }) => edits !== undefined && !epoch.aborted);
  }

  submit(scope: FieldNode, action?: SubmitAction, quiet?: boolean): Promise<SubmitResult> {
    const { tree } = this;
    const earlier = this.runs.get(scope);
    if (earlier?.result && !earlier.epoch.aborted) {
      if ((earlier.edits ?? tree.edits) === tree.edits && (quiet || !earlier.quiet)) return earlier.result;
      return earlier.result.then(() => (earlier.epoch.aborted ? CANCELLED : this.submit(scope, action, quiet)));
    }
    const run: SubmitRun = { epoch: tree.epoch, scope, quiet };
    this.runs.set(scope, run);
    untracked(() => this.running.set(this.running.peek() + 1));
    // Deferred, because an action may submit again before this call has returned.
    let settle!: (result: Promise<SubmitResult>) => void;
    run.result = new Promise((resolve) => (settle = resolve));
    settle(untracked(() => this.perform(scope, action, run)));
    return run.result;
  }

  private async perform(scope: FieldNode, action: SubmitAction | undefined, run: SubmitRun): Promise<SubmitResult> {
    const { tree } = this;
    const { quiet } = run;
    let result: SubmitResult;
    try {
      // A quiet submit leaves the last one's errors until it has its own, so that nothing moves meanwhile.
      if (!quiet) tree.write('outside', () => dropReturned(scope));
      const passed = await passGate(scope, () => this.act(scope, action, run), { quiet, ignoresReturned: quiet });
      result = passed instanceof Refusal ? { ok: false, errors: passed.errors } : passed;
    } finally {
      if (this.runs.get(scope) === run) this.runs.delete(scope);
      this.running.set(this.running.peek() - 1);
      this.acting.set([...this.runs.values()].some((other) => other.edits !== undefined && !other.quiet));
    }
    if (!run.epoch.aborted || result.ok) tree.events.emit('submit', scope, { value: result });
    return result;
  }

  private async act(scope: FieldNode, given: SubmitAction | undefined, run: SubmitRun): Promise<SubmitResult> {
    const { tree } = this;
    const input = plainCopy(submitted(scope)) as Values;
    const value = outputOf(scope, input);
    const { quiet, epoch } = run;
    const changes = changesOf(scope);
    const last = this.unconfirmed;
    const id = last?.scope === scope && last.epoch === epoch && deepEqual(last.changes, changes) ? last.id : newId();
    this.unconfirmed = { scope, changes, id, epoch };
    const context = { input, changes: plainCopy(changes), abortSignal: epoch, submitId: id };
    const rows = new Map<FieldNode, readonly FieldNode[]>();
    scope.walk(
      (field) =>
        field.role === 'array' &&
        rows.set(
          field,
          field.childFields().filter((row) => row.isActive()),
        ),
    );
    run.commit = captureBaseline(scope, plainCopy(input));
    run.edits = tree.edits;
    tree.tell('onAction', run);

    const ownAction = given ?? (scope.parent ? undefined : (this.lent?.() ?? tree.given.action));
    const configured = ownAction || scope.parent ? undefined : tree.plan.config.submission?.action;
    let rawErrors: readonly RawError[] = NONE;
    if (ownAction ?? configured) {
      if (!quiet) tree.write('outside', () => this.acting.set(true));
      try {
        const standIn = configured && tree.features.services.actionArgument?.(tree);
        const argument = standIn ? await standIn : value;
        const started = tree.functions.call({ inline: ownAction ?? configured }, argument, context);
        // The action may itself load or reset the form, and has still succeeded then.
        const returned = await firstValue(started, tree.lifetime, true);
        rawErrors = errorsOfAnswer(returned, !!configured);
      } catch (error) {
        if (epoch.aborted) return CANCELLED;
        rawErrors = [submitFailed(error)];
      }
      tree.write('outside', () => this.acting.set(false));
    }

    const failed = rawErrors.some(({ severity }) => severity === 'error');
    if (epoch.aborted) return failed ? CANCELLED : { ok: true, value };
    if (failed && run.undo) {
      tree.write('load', () => {
        run.undo?.();
        tree.afterWrite(() => tree.baselineChanged());
        tree.tell('onChange');
      });
    }
    tree.write('outside', () => {
      dropReturned(scope);
      for (const rawError of rawErrors) place(scope, { ...rawError, urgent: !quiet }, rows);
      if (!failed) run.commit?.();
    });
    if (failed) {
      const errors = untracked(() => refuseAtGate(scope, { quiet }))?.errors ?? NONE;
      if (quiet) scope.note({ returned: undefined });
      return { ok: false, errors };
    }
    this.unconfirmed = undefined;
    tree.tell('onSubmitted', !scope.parent);
    return { ok: true, value };
  }
}

const dropReturned = (scope: FieldNode): void => scope.walk((field) => field.note({ returned: undefined }));

/** A server may write `ZipCode` or `zip_code` for `zipCode`. */
const bare = (key: string): string => key.replace(/[_-]/g, '').toLowerCase();

/** Gives a returned error to its field. Its path counts rows as they were sent, and they may have moved since. */
function place(scope: FieldNode, rawError: RawError, rows: ReadonlyMap<FieldNode, readonly FieldNode[]>): void {
  let target = scope;
  for (const key of keysOfTarget(scope, rawError)) {
    const next =
      rows.has(target) && !target.plan.asRecord
        ? rows.get(target)?.[Number(key)]
        : (target.memberInValue(key) ?? target.valueFields().find((field) => bare(field.key) === bare(key)));
    if (!next) break;
    target = next;
  }
  // The save has failed all the same if the row has been removed since.
  while (!target.alive && target !== scope) target = target.parent ?? scope;
  const [field, placed] = placeError(scope, target, { ...rawError, target: undefined, fromAction: true });
  field.note({ returned: [...(field.notes.peek().returned ?? NONE), placed] });
}
