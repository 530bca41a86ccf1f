import { untracked } from '@angular/core';
import type { SaveState, SubmitResult } from '../../config/form';
import type { SubmitRun } from '../../kernel/form/submission';
import { Cell } from '../../kernel/signals/cell';
import { differs } from '../../kernel/tree/changes';
import type { FormPart } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { WITH_ERRORS } from '../../kernel/tree/shown-errors';
import { PENDING, gather } from '../../kernel/tree/status';
import type { Tree } from '../../kernel/tree/tree';
import type { ValueNode } from '../../kernel/tree/value-node';

const DEBOUNCE_MS = 1000;
/** The pause after a failure doubles from the first to the last. */
const FIRST_PAUSE_MS = 1000;
const LAST_PAUSE_MS = 60_000;

const isPlain = (field: FieldNode | undefined): boolean =>
  !field || (!field.plan.inOptional && !field.plan.asRecord && field.inBaseCase === undefined && isPlain(field.parent));

/** Knows how a form's saves have gone, and with `options.autosave` makes them. */
export class Saver implements FormPart {
  private readonly phase = new Cell<'saving' | 'failed' | undefined>(undefined);
  /** The pause is over, and a save waits only for the form to be ready. */
  private readonly due = new Cell(false);
  private failures = 0;
  /** Something has happened, since the last save began, that the next may go differently for. */
  private hasNews = false;
  private rebased = false;
  private cancelTimer: (() => void) | undefined;
  private listeners: AbortController | undefined;
  private isWatching = false;

  constructor(private readonly tree: Tree) {}

  /** Reactive. */
  state(): SaveState {
    const phase = this.phase.get();
    return phase === 'saving' ? phase : this.hasWork() ? (phase ?? 'unsaved') : 'saved';
  }

  /** Mostly the box that is being typed in can tell, so that a keystroke need not look at the whole form. */
  private hasWork(): boolean {
    const { events, form } = this.tree;
    const field = events.focused;
    // Its row may be removed.
    for (let above = field?.parent; above; above = above.parent) above.childFields();
    if (field?.role === 'value' && field.alive && field.isActive()) {
      const { held, unreadable } = field.notes.get();
      if (held ?? unreadable ?? (isPlain(field) && differs(field, field))) return true;
    }
    return form.changed();
  }

  private get isOn(): boolean {
    const { plan, environment, destroyed } = this.tree;
    return !!plan.options.autosave && !environment.passive && !destroyed;
  }

  onStart(): void {
    const { tree } = this;
    this.listeners?.abort();
    if (tree.environment.passive || !(this.isOn || tree.plan.options.warnOnLeave)) return;
    const { signal } = (this.listeners = new AbortController());
    const listen = (type: string, listener: (event: Event) => unknown): void =>
      globalThis.addEventListener?.(type, listener, { signal, capture: true });
    listen(
      'beforeunload',
      (event) => tree.plan.options.warnOnLeave && untracked(() => this.state()) !== 'saved' && event.preventDefault(),
    );
    listen('visibilitychange', () => document.visibilityState === 'hidden' && this.hurry());
    listen('pagehide', () => this.hurry());
    listen('online', () => this.isOn && (tree.root.retry(), this.phase.peek() === 'failed' && this.after(0)));
    if (this.hasNews && !this.cancelTimer) this.onChange();
    if (this.isWatching) return;
    this.isWatching = true;
    const isReady = (): boolean => this.due.get() && !(tree.root.status() & PENDING) && this.mayPass();
    tree.follow(tree.plan.lastRank, isReady, () => isReady() && tree.transactions.after(() => this.save()));
  }

  /** What the server said of the last save does not hold up the next. */
  private mayPass(): boolean {
    return (
      this.phase.get() !== 'saving' &&
      gather(this.tree.root, WITH_ERRORS).every((field) =>
        field.rawErrors().every(({ fromAction, severity }) => fromAction || severity === 'warning'),
      )
    );
  }

  private after(ms: number): void {
    this.stop();
    if (this.isOn)
      this.cancelTimer = this.tree.clock.after(ms, () => this.tree.write('outside', () => this.due.set(true)));
  }

  private stop(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    this.due.set(false);
  }

  private save(): void {
    const { form } = this.tree;
    this.stop();
    if (this.isOn && untracked(form.changed)) void form.submit(undefined, { quiet: true });
    else if (this.phase.peek() === 'failed') this.phase.set(undefined);
  }

  /** The page may never be seen again. */
  private hurry(): void {
    const { focused } = this.tree.events;
    if (!this.isOn || !(this.hasNews || this.phase.peek() === 'failed')) return;
    if (focused?.role === 'value' && focused.alive) (focused as ValueNode).commitShown();
    if (untracked(() => this.mayPass())) this.save();
    else this.tree.write('outside', () => this.due.set(true));
  }

  onChange(): void {
    const { autosave } = this.tree.plan.options;
    this.hasNews = true;
    if (autosave) this.after((autosave === true ? undefined : autosave.debounceMs) ?? DEBOUNCE_MS);
  }

  /** A save that was refused as out of date may go at once, now that the form has the newer record. */
  onRebase(): void {
    this.rebased = true;
    // The record may also show that a save which seemed to fail was stored, after the user has undone it.
    if (!this.failures || this.phase.peek() === 'saving') return;
    this.phase.set(undefined);
    if (!this.hasNews) this.after(0);
  }

  onAction({ scope, epoch }: SubmitRun): void {
    if (scope.parent) return;
    this.stop();
    this.hasNews = this.rebased = false;
    this.phase.set('saving');
    const stopListening = this.tree.events.on('submit', ({ path, value }) => path || end(value as SubmitResult));
    // A load or a reset lets the result go.
    const drop = (): void => (stopListening(), this.afterLoad());
    const end = (result: SubmitResult): void => {
      stopListening();
      epoch.removeEventListener('abort', drop);
      this.ended(result);
    };
    epoch.addEventListener('abort', drop);
  }

  private ended(result: SubmitResult): void {
    if (result.ok) return void ((this.failures = 0), this.phase.set(undefined));
    const isOutdated = this.rebased && this.failures < 3;
    this.phase.set(isOutdated && this.isOn ? undefined : 'failed');
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** this.failures++, LAST_PAUSE_MS);
    // Sending a refused value again would get the same answer.
    const isRefused =
      result.errors.some(({ path, kind }) => path && kind !== 'conflict') &&
      !result.errors.some(({ kind }) => kind === 'submitFailed');
    if (!this.hasNews && !isRefused) this.after(isOutdated ? 0 : pause);
  }

  afterLoad(): void {
    this.stop();
    this.failures = 0;
    this.hasNews = false;
    this.phase.set(undefined);
  }

  onDestroy(): void {
    this.stop();
    this.listeners?.abort();
  }
}
