import { untracked } from '@angular/core';
import type { SubmitAction, SubmitResult } from '../../api/form';
import type { Values } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isList, own, toList } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { firstValue } from '../../tasks/eventual';
import type { FieldNode } from '../fields/field-node';
import { schemaInput } from '../validation/schema-input';
import { engineFault, faultsFrom, type Fault } from '../validation/fault';
import { placeFault } from '../validation/field-faults';
import { captureBaseline } from './baseline';
import { changesOf } from './changes';
import { Refusal } from './gate';
import type { LiveForm } from './live-form';

interface Run {
  result?: Promise<SubmitResult>;
  /** The form's count of edits when the gate passed. */
  edits?: number;
  queued?: Promise<SubmitResult>;
  /** Makes what was sent the baseline. */
  commit?: () => void;
  readonly epoch: AbortSignal;
}

const CANCELLED: SubmitResult = { ok: false, errors: [] };

/** What a valid scope hands over: its first schema's output, else its active value. */
export function outputOf(scope: FieldNode, input: unknown): Values {
  const first = scope
    .validators()
    .find(({ check, rule }) => check.type === 'schema' && /(^|\.)(s|rowS)chema(\[0])?$/.test(rule.place));
  const output = first && scope.live.get()?.checks.get(first)?.output?.();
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

  /** `markSaved` inside an action means that what was sent has been saved. */
  commitSent(): void {
    const run = this.runs.get(this.form.root);
    run?.commit?.();
    if (run) run.commit = undefined;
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
    const input = plainCopy(schemaInput(scope)) as Values;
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
    run.commit = captureBaseline(scope);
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
        if (returned instanceof Response && !returned.ok) throw new Error(`The server answered ${returned.status}.`);
        if (isList(returned) || configured)
          faults = faultsFrom(toList(returned).filter((entry) => typeof own(entry, 'kind') === 'string'));
      } catch (error) {
        if (run.epoch.aborted) return CANCELLED;
        faults = [{ ...engineFault('submitFailed', { cause: error }), cause: error }];
      }
      form.write('outside', () => this.acting.set(false));
    }

    const failed = faults.some(({ severity }) => severity === 'error');
    if (run.epoch.aborted) return failed ? CANCELLED : { ok: true, value };
    form.write('outside', () => {
      for (const fault of faults) place(scope, fault, rows);
      if (!failed) run.commit?.();
    });
    if (failed) return { ok: false, errors: untracked(() => form.gate.refuse(scope))?.errors ?? NONE };
    if (!scope.parent) form.drafts.submitted(run.edits);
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
  if (!target.alive) return;
  const [field, placed] = placeFault(scope, target, { ...fault, target: undefined, urgent: true, fromAction: true });
  field.note({ returned: [...(field.notes.peek().returned ?? NONE), placed] });
}
