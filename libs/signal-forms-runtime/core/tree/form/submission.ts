import { untracked } from '@angular/core';
import type { SubmitAction, SubmitResult } from '../../api/form';
import type { Values } from '../../config/context';
import { dayToDate, toDay } from '../../data/calendar-day';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isList, mapLeaves } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { firstValue } from '../../tasks/eventual';
import type { FieldNode } from '../fields/field-node';
import { captureBaseline } from '../record/baseline';
import { changesOf } from '../record/changes';
import { takeSaved, undoPoint } from '../record/saved-record';
import type { Fault } from '../validation/fault';
import { placeFault } from '../validation/field-faults';
import { faultsOfAnswer, submitFailed } from './action-answer';
import { Refusal } from './gate';
import type { LiveForm } from './live-form';

interface Run {
  result?: Promise<SubmitResult>;
  /** The form's count of edits when the gate passed. */
  edits?: number;
  queued?: Promise<SubmitResult>;
  /** Makes what was sent the baseline. */
  commit?: () => void;
  /** Takes back what `markSaved` has assumed, if the action fails after it. */
  undo?: () => void;
  /** The last record that `markSaved` was given meanwhile. */
  saved?: unknown;
  readonly epoch: AbortSignal;
}

const CANCELLED: SubmitResult = { ok: false, errors: [] };

/** What a valid scope hands over: its first schema's output, else its active value. */
export function outputOf(scope: FieldNode, input: unknown): Values {
  const first = scope
    .validators()
    .find(({ check, rule }) => check.type === 'schema' && /(^|\.)(s|rowS)chema(\[0])?$/.test(rule.place));
  const output = first && scope.live.get()?.checks.get(first)?.output?.();
  if (!output || scope.form.options().dateValues !== 'date') return plainCopy(output ? output.value : input) as Values;
  // A schema may have made its own `Date` of a day.
  const asDay = (leaf: unknown): unknown => {
    const day = leaf instanceof Date && dayToDate(toDay(leaf) ?? '');
    return day && +day === +leaf ? day : leaf;
  };
  return mapLeaves(plainCopy(output.value), asDay) as Values;
}

/** Submits the form, or one group of it. */
export class Submission {
  /** From the press to the action's end. */
  readonly running = new Cell(0);
  /** Only while the action runs. A field that this disables has been validated by then. */
  readonly acting = new Cell(false);
  /** Gives the action of the component that draws the form. */
  lent: (() => SubmitAction | undefined) | undefined;
  private readonly runs = new Map<FieldNode, Run>();

  constructor(
    private readonly form: LiveForm,
    private readonly action: SubmitAction | undefined,
  ) {}

  submit(scope: FieldNode, action?: SubmitAction): Promise<SubmitResult> {
    const { form } = this;
    const earlier = this.runs.get(scope);
    if (earlier?.result && !earlier.epoch.aborted) {
      if (earlier.edits === undefined || earlier.edits === form.edits) return earlier.result;
      return (earlier.queued ??= earlier.result.then(() =>
        earlier.epoch.aborted ? CANCELLED : this.submit(scope, action),
      ));
    }
    const run: Run = { epoch: form.epoch };
    this.runs.set(scope, run);
    untracked(() => this.running.set(this.running.peek() + 1));
    // Deferred, because an action may submit again before this call has returned.
    let settle!: (result: Promise<SubmitResult>) => void;
    run.result = new Promise((resolve) => (settle = resolve));
    settle(untracked(() => this.perform(scope, action, run)));
    return run.result;
  }

  /** Inside an action, it means that what was sent has been saved, unless the action then fails. */
  markSaved(saved: unknown): void {
    const { root, drafts } = this.form;
    const acting = [...this.runs.values()].filter(({ edits, epoch }) => edits !== undefined && !epoch.aborted);
    for (const run of acting) run.undo ??= undoPoint(root);
    for (const run of acting) {
      run.commit?.();
      run.commit = undefined;
      run.saved = saved ?? run.saved;
    }
    if (saved === undefined) captureBaseline(root, plainCopy(root.submitted()))();
    else takeSaved(root, saved, true);
    this.form.loaded = undefined;
    this.form.afterWrite(() => this.form.baselineChanged());
    if (!acting.length) drafts.changed();
  }

  private async perform(scope: FieldNode, action: SubmitAction | undefined, run: Run): Promise<SubmitResult> {
    const { form } = this;
    let result: SubmitResult;
    try {
      form.write('outside', () => scope.walk((field) => field.note({ returned: undefined })));
      const passed = await form.gate.pass(scope, () => this.act(scope, action, run));
      result = passed instanceof Refusal ? { ok: false, errors: passed.errors } : passed;
    } finally {
      if (this.runs.get(scope) === run) this.runs.delete(scope);
      this.running.set(this.running.peek() - 1);
      this.acting.set([...this.runs.values()].some(({ edits }) => edits !== undefined));
    }
    if (!run.epoch.aborted || result.ok) form.events.emit('submit', scope, { value: result });
    return result;
  }

  private async act(scope: FieldNode, given: SubmitAction | undefined, run: Run): Promise<SubmitResult> {
    const { form } = this;
    const input = plainCopy(scope.submitted()) as Values;
    const value = outputOf(scope, input);
    const context = { input, changes: plainCopy(changesOf(scope)), abortSignal: run.epoch };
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
    run.edits = form.edits;

    const ownAction = given ?? (scope.parent ? undefined : (this.lent?.() ?? this.action));
    const configured = ownAction || scope.parent ? undefined : form.plan.config.submission?.action;
    let faults: readonly Fault[] = NONE;
    if (ownAction ?? configured) {
      form.write('outside', () => this.acting.set(true));
      try {
        const { bridge } = form.environment;
        const wantsTree = configured && bridge && form.options().submitArgument === 'fieldTree';
        const argument = wantsTree ? await bridge.fieldTree(form, form.resources.injector) : value;
        const started = form.functions.call({ inline: ownAction ?? configured }, argument, context);
        // The action may itself load or reset the form, and has still succeeded then.
        const returned = await firstValue(started, form.lifetime, true);
        faults = faultsOfAnswer(returned, !!configured);
      } catch (error) {
        if (run.epoch.aborted) return CANCELLED;
        faults = [submitFailed(error)];
      }
      form.write('outside', () => this.acting.set(false));
    }

    const failed = faults.some(({ severity }) => severity === 'error');
    if (run.epoch.aborted) return failed ? CANCELLED : { ok: true, value };
    if (failed && run.undo) {
      form.write('load', () => {
        run.undo?.();
        takeSaved(form.root, run.saved, false);
        form.afterWrite(() => form.baselineChanged());
        form.drafts.changed();
      });
    }
    form.write('outside', () => {
      for (const fault of faults) place(scope, fault, rows);
      if (!failed) run.commit?.();
    });
    if (failed) return { ok: false, errors: untracked(() => form.gate.refuse(scope))?.errors ?? NONE };
    form.drafts.submitted(!scope.parent);
    return { ok: true, value };
  }
}

/** Gives a returned error to its field. Its path counts rows as they were sent, and they may have moved since. */
function place(scope: FieldNode, fault: Fault, rows: ReadonlyMap<FieldNode, readonly FieldNode[]>): void {
  let target = scope;
  for (const key of isList(fault.target) ? (fault.target as string[]) : NONE) {
    const next =
      rows.has(target) && !target.plan.config.asRecord ? rows.get(target)?.[Number(key)] : target.memberInValue(key);
    if (!next) break;
    target = next;
  }
  // The save has failed all the same if the row has been removed since.
  while (!target.alive && target !== scope) target = target.parent ?? scope;
  const [field, placed] = placeFault(scope, target, { ...fault, target: undefined, urgent: true, fromAction: true });
  field.note({ returned: [...(field.notes.peek().returned ?? NONE), placed] });
}
