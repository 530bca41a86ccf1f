import { ErrorHandler, untracked, type Injector, type Signal } from '@angular/core';
import type { Values } from '../../config/context';
import { ConfigError, type Diagnostic } from '../../config/diagnostic';
import type { CreateFormOptions, Form } from '../../config/form';
import type { FormConfig, FormOptions } from '../../config/form-config';
import { LIMITS, LimitError, tooManyRows } from '../../data/limits';
import { plainCopy } from '../../data/plain-copy';
import { NONE } from '../../data/values';
import { advice } from '../../data/wording';
import type { CompileOptions } from '../compile/compilation';
import { compile, mergeOptions } from '../compile/compile';
import type { Services } from '../compile/compile-feature';
import { MISSING_FEATURE, missingFeature, missingService } from '../compile/missing-feature';
import type { FieldPlan, Plan } from '../compile/plan';
import { translate, type MessageContext } from '../messages/error-message';
import { TextReader } from '../messages/text-reader';
import { Cell } from '../signals/cell';
import { systemClock, type Clock } from '../signals/clock';
import { memo } from '../signals/graph';
import { Reaction, Transactions, type Cause, type Stamp } from '../signals/transactions';
import type { FormEnvironment } from './environment';
import { Events } from './events';
import type { Features, FormPart } from './feature';
import type { FieldNode } from './field-node';
import { Functions } from './functions';
import type { GroupNode } from './group-node';
import { RuleFailure } from './reading';
import { PENDING } from './status';

/** A value, or the present one of a signal. */
export const valueNow = <T>(source: T | Signal<T>): T =>
  typeof source === 'function' ? (source as Signal<T>)() : source;

/** Something in flight that a gate can hurry and `settled()` waits for. @shownAs nothing */
export interface Running {
  hurry?(): void;
}

let formCount = 0;

/** What the fields of one form share. @shownAs nothing */
export class Tree {
  /** Changes with the config. Every memo of a field tracks it. */
  revision = new Cell(0);
  /** Changes with the baseline. */
  readonly baseline = new Cell(0);
  readonly disabled = new Cell(false);
  /** On the server: the values are not yet the ones to judge, so no schema and no async validator runs. */
  readonly unfinished = new Cell(false);
  /** The load that the baseline is from, until a save replaces it. */
  loaded: Stamp | undefined;
  edits = 0;

  /** How many gates are waiting. */
  gates = 0;

  nextId = 0;
  readonly running = new Set<Running>();

  readonly id: string;
  readonly clock: Clock;
  readonly report: (error: unknown) => void;
  readonly transactions: Transactions;
  readonly functions: Functions;

  readonly root: GroupNode;

  readonly texts = new TextReader(() => this.locale());
  readonly events = new Events(this);

  /** Replaced when the config changes. */
  plan: Plan;
  destroyed = false;

  /** They run when the form is destroyed. */
  readonly cleanUps: (() => void)[] = [];
  readonly diagnostics = new Cell<readonly Diagnostic[]>(NONE);
  readonly focusRequest = new Cell<{ readonly field: FieldNode } | undefined>(undefined);
  readonly announcement = new Cell<{ readonly text: string } | undefined>(undefined);

  readonly options: Signal<FormOptions> = memo(() => (this.revision.get(), this.plan.options));

  readonly locale: Signal<string> = memo(
    () => valueNow(this.given.locale) || valueNow(this.environment.locale) || 'en',
  );

  private epochController: AbortController | undefined;
  private countsErrors: boolean | undefined;
  private lifetimeController: AbortController | undefined;
  private rowCount = 0;
  private fieldCount = 0;
  private afterWriting: (() => void)[] = [];
  private readonly watched = new Set<unknown>();
  private readonly reported = new Set<string>();
  private catalogues: MessageContext['catalogues'] | undefined;

  private readonly parts = new Map<object, object>();
  private readonly listeners: readonly FormPart[];

  constructor(
    /** The face that it shows to the application. */
    readonly form: Form,
    readonly features: Features,
    config: FormConfig,
    readonly given: CreateFormOptions,
    readonly environment: FormEnvironment,
    readonly injector: Injector | undefined,
  ) {
    const handler = environment.report ? undefined : injector?.get(ErrorHandler, null);
    this.report =
      environment.report ?? ((error) => untracked(() => (handler ? handler.handleError(error) : console.error(error))));
    this.plan = this.compile(config);
    this.id = `${this.plan.options.idPrefix ?? 'sf'}${formCount++}`;
    this.clock = environment.clock ?? systemClock;
    this.transactions = new Transactions(this.report);
    this.functions = new Functions(
      () => [...(environment.functions ?? NONE), this.plan.config.customFnConfig, given.customFnConfig],
      injector,
      features.services.functionTable,
    );
    this.root = this.createField(this.plan.root) as GroupNode;
    this.listeners = features.parts.map((part) => this.part(part));
  }

  /** What a feature keeps for this form. It is made when it is first asked for. */
  part<T extends object>(Part: new (tree: Tree) => T): T {
    if (!this.parts.has(Part)) this.parts.set(Part, new Part(this));
    return this.parts.get(Part) as T;
  }

  tell<Hook extends keyof FormPart>(hook: Hook, argument?: Parameters<Required<FormPart>[Hook]>[0]): void {
    for (const part of this.listeners) part[hook]?.(argument as never);
  }

  /** A service that a method needs. It throws a `ConfigError` if its feature is not provided. */
  use<Name extends keyof Services>(name: Name): Services[Name] {
    const service = this.features.services[name];
    if (service) return service as Services[Name];
    const message = missingFeature(...missingService(this.features, name));
    throw new ConfigError([{ code: MISSING_FEATURE, path: '', message, severity: 'error' }]);
  }

  /** Nothing is debounced while a gate waits, or where nobody is typing. */
  get hurried(): boolean {
    return this.gates > 0 || !!this.environment.passive;
  }

  /** Aborted and replaced by load and reset, which make a waiting gate pointless. */
  get epoch(): AbortSignal {
    return this.destroyed ? this.lifetime : (this.epochController ??= new AbortController()).signal;
  }

  get lifetime(): AbortSignal {
    return this.destroyed ? AbortSignal.abort() : (this.lifetimeController ??= new AbortController()).signal;
  }

  /** Cancels a waiting gate, and lets a running action's result go. */
  newEpoch(): void {
    this.epochController?.abort();
    this.epochController = undefined;
    this.retractErrorCount();
  }

  /** Tells all that was computed from a plan to look again. */
  revise(): void {
    this.revision.set(1);
    // With a new cell, the next call goes only through those that have looked again. It may come for each row.
    this.revision = new Cell(0);
  }

  compileOptions(): CompileOptions {
    const { environment, given } = this;
    return {
      features: this.features,
      defaults: environment.defaults,
      options: valueNow(given.options),
      fieldKinds: { ...environment.fieldKinds, ...given.fieldKinds },
      functions: [...(environment.functions ?? NONE), given.customFnConfig],
      wrappers: environment.wrappers,
      bridge: !!environment.bridge,
    };
  }

  compile(config: FormConfig): Plan {
    const host = this.compileOptions();
    const { plan, diagnostics } = compile(config, host);
    this.diagnostics.set(diagnostics);
    if (!plan || diagnostics.some(({ severity }) => severity === 'error')) throw new ConfigError(diagnostics);
    // The plan is shared, and these options are this form's own.
    return Object.assign({}, plan, { options: mergeOptions(config, host) });
  }

  /** Goes on under another plan, in an open transaction. */
  switchTo(plan: Plan): void {
    const { focused } = this.events;
    // New fields start as loaded ones do, and nothing that they set off is a person's doing.
    this.transactions.stamp = this.transactions.loading();
    this.tell('onNewPlan', plan);
    this.root.stop();
    this.plan = plan;
    this.reported.clear();
    this.revise();
    this.root.adopt(plan.root, undefined);
    this.finishWrite();
    this.revise();
    this.baselineChanged();
    this.tell('onStart', false);
    if (focused?.alive) this.focusRequest.set({ field: focused });
  }

  /** Makes a change in a transaction. A destroyed form takes none. */
  write(cause: Cause | Stamp, change: () => unknown): void {
    if (this.destroyed) return;
    this.transactions.run(cause, () => {
      change();
      this.finishWrite();
    });
  }

  /** Runs a step when the whole of the present write is in, and before any rule reacts to it. */
  afterWrite(step: () => void): void {
    this.afterWriting.push(step);
  }

  private finishWrite(): void {
    while (this.afterWriting.length) {
      const steps = this.afterWriting;
      this.afterWriting = [];
      for (const step of steps) step();
    }
  }

  createField({ role, traits }: FieldPlan): FieldNode {
    return new ((traits.node ?? this.features.nodes[role]) as new (tree: Tree) => FieldNode)(this);
  }

  count(field: FieldNode, change: 1 | -1): void {
    if (field.isRow) this.rowCount += change;
    if ((this.fieldCount += change) > LIMITS.liveFields && change > 0)
      throw new LimitError('fields in a running form', LIMITS.liveFields);
    if (change > 0) this.makeRoom(0);
  }

  makeRoom(rows: number): void {
    if (this.rowCount + rows > LIMITS.rows) throw tooManyRows();
  }

  /** Copies a value that is to replace a field's, or refuses it before anything is written. */
  admit(field: FieldNode, value: unknown): unknown {
    const copy = plainCopy(value);
    if ((this.features.services.countRows?.(field.plan, copy) ?? 0) > LIMITS.rows) throw tooManyRows();
    return copy;
  }

  /** Watches a memo without ever running it again. Watched, it is told of changes instead of polling for them. */
  keepWatched(total: () => unknown): void {
    if (this.watched.has(total) || this.destroyed) return;
    this.watched.add(total);
    const watcher = new Reaction(undefined, 0, total, total);
    watcher.compute();
    this.cleanUps.push(() => watcher.stop());
  }

  /** Runs `step` now, and whenever what `track` reads has changed, for as long as the form lives. */
  follow(rank: number, track: () => unknown, step: () => void): void {
    const reaction = this.transactions.react(rank, track, step);
    this.cleanUps.push(() => reaction.stop());
  }

  edited(): void {
    this.edits++;
    this.tell('onChange');
  }

  baselineChanged(): void {
    this.baseline.set(this.baseline.peek() + 1);
  }

  reportRule(place: string, error: unknown): void {
    if (error instanceof RuleFailure || this.reported.has(place)) return;
    this.reported.add(place);
    const message = error instanceof Error ? error.message : String(error);
    // In a production build Angular's error for a cycle has no message.
    const isRing = error instanceof Error && (message === '' || message.startsWith('Detected cycle'));
    const why = isRing
      ? `this rule depends on its own result.${advice` Give the functions in the ring a dependsOn.`}`
      : message;
    this.report(new Error(`${place}: ${why}`, { cause: error }));
  }

  messageContext(): MessageContext {
    return {
      locale: this.locale(),
      catalogues: (this.catalogues ??= [...(this.environment.messages ?? NONE), ...(this.given.messages ?? NONE)]),
      english: this.features.messages,
      texts: this.texts,
    };
  }

  translate(key: string, params: Readonly<Values> = {}): string {
    return translate(key, params, this.messageContext());
  }

  announce(text: string, countsErrors?: boolean): void {
    this.countsErrors = countsErrors;
    untracked(() => this.announcement.set({ text }));
  }

  /** A screen reader can still come across the last announcement, so a count of errors that are gone is taken back. */
  retractErrorCount(): void {
    if (this.countsErrors) untracked(() => this.announcement.set(undefined));
  }

  async settled(): Promise<void> {
    const busy = (): boolean =>
      untracked(() => !this.destroyed && (this.running.size > 0 || (this.root.status() & PENDING) !== 0));
    do await this.transactions.until(() => !busy());
    while (busy());
  }

  destroy(): void {
    if (this.destroyed) return;
    this.tell('onDestroy');
    this.events.clear();
    this.transactions.run('outside', () => {
      this.destroyed = true;
      this.lifetimeController?.abort();
      this.newEpoch();
      this.root.stop();
      for (const cleanUp of this.cleanUps) cleanUp();
    });
    this.texts.destroy();
  }
}
