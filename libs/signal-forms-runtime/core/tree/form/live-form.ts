import { DestroyRef, ErrorHandler, computed, isSignal, untracked, type Injector, type Signal } from '@angular/core';
import type { FieldError, GroupField } from '../../api/field';
import type {
  ConfigSource,
  CreateFormOptions,
  Explanation,
  Form,
  FormEvent,
  Snapshot,
  SubmitAction,
  SubmitResult,
} from '../../api/form';
import type { CompileOptions } from '../../compile/compilation';
import { compile, mergeOptions } from '../../compile/compile';
import type { FieldPlan, Plan } from '../../compile/plan';
import type { Values } from '../../config/context';
import { ConfigError, type Diagnostic } from '../../config/diagnostic';
import type { FormConfig, FormOptions } from '../../config/form-config';
import { LIMITS, LimitError } from '../../data/limits';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual } from '../../data/values';
import type { Expression } from '../../expression/compile-expression';
import { directionOf, translate, type MessageContext } from '../../messages/error-message';
import { TextReader } from '../../messages/text-reader';
import { Cell } from '../../tasks/cell';
import { fetchTransport } from '../../tasks/fetch-transport';
import { Http } from '../../tasks/http';
import { systemClock, type Clock } from '../../tasks/ports';
import { ResourceHost } from '../../tasks/resource-host';
import type { Running, TaskHost } from '../../tasks/task';
import { Transactions, type Cause, type Stamp } from '../../tasks/transactions';
import { Drafts } from '../drafts/drafts';
import { readSnapshot } from '../drafts/read-snapshot';
import { restoreSnapshot } from '../drafts/restore';
import { takeSnapshot } from '../drafts/snapshot';
import { hasSameBaseline } from '../drafts/unsaved-work';
import type { FormEnvironment } from '../environment';
import { ArrayNode } from '../fields/array-node';
import { FieldNode } from '../fields/field-node';
import { GroupNode } from '../fields/group-node';
import { rowsIn } from '../fields/row-template';
import { PENDING, TOUCHED, gather } from '../fields/status';
import { ValueNode } from '../fields/value-node';
import { answerLoad, markOpened, noteActiveAfterLoad, resetField } from '../record/baseline';
import { changesOf } from '../record/changes';
import { takeRecord } from '../record/stored-record';
import { lazyObject } from '../rules/context';
import { Functions } from '../rules/functions';
import { currentTrace } from '../rules/reading';
import { RuleFailure } from '../rules/requests';
import { REPORTS } from '../validation/shown-errors';
import { Events } from './events';
import { explain } from './explain';
import { requireField } from './find-field';
import { Gate } from './gate';
import { Submission } from './submission';
import { Pager } from './wizard';

const now = <T>(source: T | Signal<T>): T => (typeof source === 'function' ? (source as Signal<T>)() : source);

let formCount = 0;

/** A running form: the public {@link Form}, and what its fields share. */
export class LiveForm implements Form, TaskHost {
  /** Changes with the config. Every memo of a field tracks it. */
  readonly revision = new Cell(0);
  /** Changes with the baseline. */
  readonly baseline = new Cell(0);
  readonly disabled = new Cell(false);
  /** On the server: the values are not yet the ones to judge, so no schema and no async validator runs. */
  readonly unfinished = new Cell(false);
  /** The load that the baseline is from, until a save replaces it. */
  loaded: Stamp | undefined;
  edits = 0;
  gates = 0;
  nextId = 0;
  readonly running = new Set<Running>();
  readonly templates = new Map<string, readonly (string | Expression)[]>();
  /** The values that rows are about to have resolved together. */
  readonly batches = new Map<string, { readonly id: string; readonly values: Map<string, unknown> }>();

  readonly id: string;
  readonly clock: Clock;
  readonly report: (error: unknown) => void;
  readonly transactions: Transactions;
  readonly resources: ResourceHost;
  readonly functions: Functions;
  readonly http: Http;
  readonly submission: Submission;
  readonly root: GroupNode & GroupField;
  readonly texts = new TextReader(() => this.locale());
  readonly events = new Events(this);
  readonly gate = new Gate(this);
  readonly wizard = new Pager(this);
  readonly drafts = new Drafts(this);

  /** Replaced when the config changes. */
  plan: Plan;
  destroyed = false;
  private epochController: AbortController | undefined;
  private lifetimeController: AbortController | undefined;
  private rowCount = 0;
  private fieldCount = 0;
  private afterWriting: (() => void)[] = [];
  private stopWizard: (() => void) | undefined;
  private readonly cleanUps: (() => void)[] = [];
  private readonly watched = new Set<unknown>();
  private readonly reported = new Set<string>();
  private readonly found = new Cell<readonly Diagnostic[]>(NONE);
  private readonly wantedFocus = new Cell<{ readonly field: FieldNode } | undefined>(undefined);
  private readonly lastAnnouncement = new Cell<{ readonly text: string } | undefined>(undefined);

  constructor(
    private readonly source: ConfigSource,
    private readonly given: CreateFormOptions,
    readonly environment: FormEnvironment,
    injector: Injector | undefined,
    /** Writes more in the transaction that loads the first value. */
    start?: (form: LiveForm) => void,
  ) {
    const handler = environment.report ? undefined : injector?.get(ErrorHandler, null);
    this.report =
      environment.report ?? ((error) => untracked(() => (handler ? handler.handleError(error) : console.error(error))));
    this.plan = this.compile(now(source));
    const { options, config } = this.plan;
    this.id = `${options.idPrefix ?? 'sf'}${formCount++}`;
    this.clock = environment.clock ?? systemClock;
    this.transactions = new Transactions(this.report);
    this.resources = new ResourceHost(injector, this.report);
    this.functions = new Functions(
      () => [...(environment.functions ?? NONE), this.plan.config.customFnConfig, given.customFnConfig],
      injector,
    );
    this.http = new Http(
      environment.transport ?? fetchTransport,
      this.clock,
      environment.baseUrl,
      () => this.plan.options.allowedOrigins ?? NONE,
    );
    this.submission = new Submission(this, given.action);
    this.root = new GroupNode(this) as GroupNode & GroupField;

    try {
      const snapshot = given.snapshot && readSnapshot(given.snapshot, config);
      this.write('load', () => {
        this.unfinished.set(!!environment.passive);
        this.root.adopt(this.plan.root, undefined);
        this.loadRoot(given.value);
        this.afterWrite(() => start?.(this));
      });
      this.write('load', () => {
        if (options.initialPage) this.wizard.open(options.initialPage);
        this.stopWizard = this.wizard.start();
        if (isSignal(source) || isSignal(given.options)) this.followConfig();
        if (isSignal(given.locale) || isSignal(environment.locale)) this.followLocale();
      });
      if (snapshot) restoreSnapshot(this, snapshot, hasSameBaseline(this.root, snapshot));
      if (!environment.passive) this.drafts.start(options.persist, !snapshot);
      if (snapshot) this.drafts.changed();
    } catch (error) {
      this.destroy();
      throw error;
    }
    const unregister = injector?.get(DestroyRef, null)?.onDestroy(() => this.destroy());
    if (unregister) this.cleanUps.push(unregister);
  }

  /** Aborted and replaced by load and reset, which make a waiting gate pointless. */
  get epoch(): AbortSignal {
    return this.destroyed ? this.lifetime : (this.epochController ??= new AbortController()).signal;
  }

  get lifetime(): AbortSignal {
    return this.destroyed ? AbortSignal.abort() : (this.lifetimeController ??= new AbortController()).signal;
  }

  /** Tells all that was computed from a plan to look again. */
  revise(): void {
    this.revision.set(this.revision.peek() + 1);
  }

  compileOptions(): CompileOptions {
    const { environment, given } = this;
    return {
      defaults: environment.defaults,
      options: now(given.options),
      fieldKinds: { ...environment.fieldKinds, ...given.fieldKinds },
      functions: [...(environment.functions ?? NONE), given.customFnConfig],
      wrappers: environment.wrappers,
      bridge: !!environment.bridge,
    };
  }

  private compile(config: FormConfig): Plan {
    const host = this.compileOptions();
    const { plan, diagnostics } = compile(config, host);
    this.found.set(diagnostics);
    if (!plan || diagnostics.some(({ severity }) => severity === 'error')) throw new ConfigError(diagnostics);
    // The plan is shared, and these options are this form's own.
    return Object.assign({}, plan, { options: mergeOptions(config, host) });
  }

  private followConfig(): void {
    const read = (): unknown[] => [now(this.source), now(this.given.options)];
    let before = read();
    const reaction = this.transactions.react(0, read, () => {
      const inputs = read();
      const changed = inputs[0] !== before[0] || !deepEqual(inputs[1], before[1]);
      before = inputs;
      // A bad config throws here, which reports it and leaves the old one running.
      if (changed) this.switchTo(this.compile(inputs[0] as FormConfig));
    });
    this.cleanUps.push(reaction.stop);
  }

  private followLocale(): void {
    let before = this.locale();
    const reaction = this.transactions.react(0, this.locale, () => {
      if (before === (before = this.locale())) return;
      this.root.walk((field) => field instanceof ValueNode && field.readAgain());
    });
    this.cleanUps.push(reaction.stop);
  }

  private switchTo(plan: Plan): void {
    const { focused } = this.events;
    // New fields start as loaded ones do, and nothing that they set off is a person's doing.
    this.transactions.stamp = this.transactions.loading();
    if (!this.drafts.keeps(plan.options.persist)) {
      this.drafts.stop();
      this.transactions.after(() => this.drafts.start(plan.options.persist, true));
    }
    this.stopWizard?.();
    this.root.stop();
    this.plan = plan;
    this.reported.clear();
    this.revise();
    this.root.adopt(plan.root, undefined);
    this.finishWrite();
    this.revise();
    this.baselineChanged();
    this.stopWizard = this.wizard.start();
    if (focused?.alive) this.wantedFocus.set({ field: focused });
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

  createField(plan: FieldPlan): FieldNode {
    return new (
      plan.role === 'value'
        ? ValueNode
        : plan.role === 'group'
          ? GroupNode
          : plan.role === 'array'
            ? ArrayNode
            : FieldNode
    )(this);
  }

  count(field: FieldNode, change: 1 | -1): void {
    if (field.isRow) this.rowCount += change;
    if ((this.fieldCount += change) > LIMITS.liveFields && change > 0)
      throw new LimitError('fields in a running form', LIMITS.liveFields);
    if (change > 0) this.makeRoom(0);
  }

  makeRoom(rows: number): void {
    if (this.rowCount + rows > LIMITS.rows) throw new LimitError('rows in a form', LIMITS.rows);
  }

  /** Copies a value that is to replace a field's, or refuses it before anything is written. */
  admit(field: FieldNode, value: unknown): unknown {
    const copy = plainCopy(value);
    if (rowsIn(field.plan, copy) > LIMITS.rows) throw new LimitError('rows in a form', LIMITS.rows);
    return copy;
  }

  keepWatched(total: () => unknown): void {
    if (this.watched.has(total) || this.destroyed) return;
    this.watched.add(total);
    this.cleanUps.push(untracked(() => this.transactions.keepWatched(total)));
  }

  edited(): void {
    this.edits++;
    this.drafts.changed();
  }

  baselineChanged(): void {
    this.baseline.set(this.baseline.peek() + 1);
  }

  /** Writes the answer of one of a field's conditions. */
  answerToLoad(field: FieldNode, write: () => void): void {
    if (this.transactions.stamp === this.loaded) answerLoad(field, write);
    else write();
  }

  reportRule(place: string, error: unknown): void {
    if (error instanceof RuleFailure || this.reported.has(place)) return;
    this.reported.add(place);
    const message = error instanceof Error ? error.message : String(error);
    // In a production build Angular's error for a cycle has no message.
    const isRing = error instanceof Error && (message === '' || message.startsWith('Detected cycle'));
    const why = isRing
      ? 'this rule depends on its own result. Give the functions in the ring a dependsOn, so that it is found when compiling.'
      : message;
    this.report(new Error(`${place}: ${why}`, { cause: error }));
  }

  /** Opens the page and the sections around a field, and asks for the focus there. */
  reveal(field: FieldNode): void {
    for (let above: FieldNode | undefined = field; above; above = above.parent) {
      if (above.type === 'section' && above !== field) above.expand(true);
      if (above.type === 'page' && !above.isHidden()) this.wizard.show(this.wizard.pages().indexOf(above), false);
    }
    this.wantedFocus.set({ field });
  }

  readonly externalData: Signal<Values> = computed(() => {
    this.revision.get();
    const sources: Values = { ...this.plan.config.externalData, ...now(this.given.externalData) };
    return lazyObject(Object.keys(sources), (key) => {
      const source = sources[key];
      const value = isSignal(source) ? source() : source;
      currentTrace()?.add(`externalData.${key}`, value);
      return value;
    });
  });

  messageContext(): MessageContext {
    return {
      locale: this.locale(),
      catalogues: (this.catalogues ??= [...(this.environment.messages ?? NONE), ...(this.given.messages ?? NONE)]),
      texts: this.texts,
    };
  }
  private catalogues: MessageContext['catalogues'] | undefined;

  /** A signal of the form, which first catches up with a config that has just been replaced. */
  private expose<T>(name: string, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    return this.root.memo(
      `form-${name}`,
      () => {
        if (isSignal(this.source)) {
          this.source();
          this.transactions.flush();
          this.revision.get();
        }
        return compute();
      },
      equal,
    );
  }

  get value(): Signal<Values> {
    return this.expose('value', () => this.root.draft() as Values);
  }
  get activeValue(): Signal<Values> {
    return this.expose('activeValue', () => this.root.activeValue() as Values);
  }
  get changes(): Signal<Values> {
    return this.expose('changes', () => changesOf(this.root), deepEqual);
  }
  get valid(): Signal<boolean> {
    return this.expose('valid', () => this.root.valid());
  }
  get invalid(): Signal<boolean> {
    return this.expose('invalid', () => this.root.invalid());
  }
  get pending(): Signal<boolean> {
    return this.expose('pending', () => this.root.pending());
  }
  get dirty(): Signal<boolean> {
    return this.expose('dirty', () => this.root.dirty());
  }
  get touched(): Signal<boolean> {
    return this.expose('touched', () => this.root.touched());
  }
  get submitting(): Signal<boolean> {
    return this.expose('submitting', () => this.submission.running.get() > 0);
  }
  get errors(): Signal<readonly FieldError[]> {
    return this.expose(
      'errors',
      () => gather(this.root, REPORTS).filter(({ severity }) => severity === 'error'),
      deepEqual,
    );
  }
  get warnings(): Signal<readonly FieldError[]> {
    return this.expose(
      'warnings',
      () => gather(this.root, REPORTS).filter(({ severity }) => severity === 'warning'),
      deepEqual,
    );
  }
  get config(): Signal<FormConfig> {
    return this.expose('config', () => this.plan.config);
  }
  get diagnostics(): Signal<readonly Diagnostic[]> {
    return this.expose('diagnostics', () => this.found.get());
  }
  get savedDraft(): Drafts {
    return this.drafts;
  }
  readonly options: Signal<FormOptions> = computed(() => (this.revision.get(), this.plan.options));
  readonly locale: Signal<string> = computed(() => now(this.given.locale) || now(this.environment.locale) || 'en');
  readonly dir: Signal<'ltr' | 'rtl'> = computed(() => this.options().dir ?? directionOf(this.locale()));
  readonly focusRequest = computed(() => this.wantedFocus.get());
  readonly announcement = computed(() => this.lastAnnouncement.get());

  field(path: string): never {
    if (isSignal(this.source)) this.source();
    return requireField(this, path) as never;
  }

  /** Cancels a waiting gate, and lets a running action's result go. */
  private newEpoch(): void {
    this.epochController?.abort();
    this.epochController = undefined;
  }

  private loadRoot(value: unknown): void {
    const record = this.admit(this.root, value);
    this.loaded = this.transactions.loading();
    this.root.load(record);
    // Which case holds a key shows only when the whole load is in.
    this.afterWrite(() => {
      takeRecord(this.root, record);
      if (this.root.record !== undefined && !this.environment.passive) markOpened(this.root);
      this.baselineChanged();
    });
    if (!this.environment.passive) this.transactions.after(() => noteActiveAfterLoad(this));
  }

  load(value: unknown): void {
    this.drafts.saveIfDue();
    this.loadQuietly(value);
    this.transactions.after(() => this.drafts.loaded());
  }

  /** A load that the stored draft is not told of. */
  loadQuietly(value: unknown): void {
    this.write('load', () => {
      this.loadRoot(value);
      this.newEpoch();
    });
  }

  patch(value: unknown): void {
    this.root.patch(value);
  }

  reset(): void {
    this.write('load', () => {
      this.newEpoch();
      resetField(this.root);
      if (this.root.record !== undefined) markOpened(this.root);
      this.drafts.changed();
      this.events.emit('reset', this.root);
    });
  }

  clear(): void {
    this.write('patch', () => {
      this.root.empty();
      this.root.walk((field) => field.note({ set: undefined, returned: undefined }));
      this.edited();
      this.events.emit('clear', this.root);
    });
  }

  submit(action?: SubmitAction): Promise<SubmitResult> {
    return this.root.submit(action);
  }

  markSaved(value?: unknown): void {
    this.write('load', () => this.submission.markSaved(this.admit(this.root, value)));
  }

  setDisabled(disabled: boolean): void {
    this.write('outside', () => this.disabled.set(disabled));
  }

  markAllTouched(): void {
    this.write('outside', () => this.root.walk((field) => field.mark(TOUCHED)));
  }

  async settled(): Promise<void> {
    const busy = (): boolean =>
      untracked(() => !this.destroyed && (this.running.size > 0 || (this.root.status() & PENDING) !== 0));
    do await this.transactions.until(() => !busy());
    while (busy());
  }

  explain(path: string): Explanation {
    return explain(this.field(path));
  }

  snapshot(): Snapshot {
    return takeSnapshot(this);
  }

  on(type: string, listener: (event: FormEvent) => void): () => void {
    return this.events.on(type, listener);
  }

  translate(key: string, params: Readonly<Values> = {}): string {
    return translate(key, params, this.messageContext());
  }

  announce(text: string): void {
    untracked(() => this.lastAnnouncement.set({ text }));
  }

  destroy(): void {
    if (this.destroyed) return;
    this.drafts.stop();
    this.events.clear();
    this.transactions.run('outside', () => {
      this.destroyed = true;
      this.lifetimeController?.abort();
      this.newEpoch();
      this.stopWizard?.();
      this.root.stop();
      for (const cleanUp of this.cleanUps) cleanUp();
    });
    this.texts.destroy();
    this.resources.destroy();
  }
}
