import { DestroyRef, isSignal, untracked, type Injector, type Signal } from '@angular/core';
import type { Values } from '../../config/context';
import type { Diagnostic } from '../../config/diagnostic';
import type { FieldError, GroupField } from '../../config/field';
import type {
  ConfigSource,
  Conflict,
  CreateFormOptions,
  Explanation,
  Form,
  FormEvent,
  SavedDraft,
  SaveState,
  Snapshot,
  SubmitAction,
  SubmitOptions,
  SubmitResult,
  Wizard,
} from '../../config/form';
import type { FormConfig, FormOptions } from '../../config/form-config';
import { NONE, deepEqual, own } from '../../data/values';
import { directionOf } from '../messages/language';
import { asSignal } from '../signals/graph';
import { loadRoot, markOpened, resetField } from '../tree/baseline';
import { changesOf } from '../tree/changes';
import type { FormEnvironment } from '../tree/environment';
import type { Features } from '../tree/feature';
import type { FieldNode } from '../tree/field-node';
import type { GroupNode } from '../tree/group-node';
import { REPORTS } from '../tree/shown-errors';
import { TOUCHED, gather } from '../tree/status';
import { Tree, valueNow } from '../tree/tree';
import type { ValueNode } from '../tree/value-node';
import { requireField } from './find-field';
import { Submission } from './submission';

declare module '../compile/compile-feature' {
  interface Services {
    wizard(tree: Tree): Wizard;
    savedDraft(tree: Tree): SavedDraft;
    snapshot(tree: Tree): Snapshot;
    explain(field: FieldNode): Explanation;
    markSaved(tree: Tree, saved: unknown): void;
    /** With `mayLoad`, a record that is not the one which the form has is loaded. */
    rebase(tree: Tree, record: unknown, mayLoad?: boolean): void;
    conflicts(tree: Tree): readonly Conflict[];
    saveState(tree: Tree): SaveState;
    /** What the config's own action is given in place of the value, if anything. */
    actionArgument(tree: Tree): Promise<unknown> | undefined;
  }
}

const stay = async (): Promise<boolean> => false;
const NO_PAGES: Wizard = {
  index: /* @__PURE__ */ asSignal(() => 0),
  pages: /* @__PURE__ */ asSignal(() => NONE),
  next: stay,
  previous: stay,
  goTo: stay,
};
const NO_DRAFT: SavedDraft = {
  available: /* @__PURE__ */ asSignal(() => false),
  restore: () => undefined,
  discard: () => undefined,
};

/** A running form, as the application sees it. Its state is in its tree. @shownAs Form */
export class LiveForm implements Form {
  readonly tree: Tree;

  constructor(
    features: Features,
    private readonly source: ConfigSource,
    given: CreateFormOptions,
    environment: FormEnvironment,
    injector: Injector | undefined,
    /** Writes more in the transaction that loads the first value. */
    start?: (tree: Tree) => void,
  ) {
    const tree = (this.tree = new Tree(this, features, valueNow(source), given, environment, injector));
    // The built-in event classes know what they stand for.
    this.on('dispatch', ({ event }) => (own(event, 'ɵapply') as ((form: unknown) => unknown) | undefined)?.(this));
    try {
      if (given.snapshot) tree.use('snapshot');
      tree.write('load', () => {
        tree.unfinished.set(!!environment.passive);
        tree.root.adopt(tree.plan.root, undefined);
        loadRoot(tree, given.value);
        tree.afterWrite(() => start?.(tree));
      });
      tree.write('load', () => {
        tree.tell('onStart', true);
        if (isSignal(source) || isSignal(given.options)) followConfig(tree, source);
        if (isSignal(given.locale) || isSignal(environment.locale)) followLocale(tree);
      });
      tree.tell('onReady');
    } catch (error) {
      tree.destroy();
      throw error;
    }
    const unregister = injector?.get(DestroyRef, null)?.onDestroy(() => tree.destroy());
    if (unregister) tree.cleanUps.push(unregister);
  }

  /** A signal of the form, which first catches up with a config that has just been replaced. */
  private expose<T>(name: string, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    return this.root.memo(
      `form-${name}`,
      () => {
        if (isSignal(this.source)) {
          this.source();
          this.tree.transactions.flush();
          this.tree.revision.get();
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
  get changed(): Signal<boolean> {
    return this.expose('changed', () => Object.keys(this.changes()).length > 0);
  }
  get conflicts(): Signal<readonly Conflict[]> {
    return this.expose('conflicts', () => this.tree.features.services.conflicts?.(this.tree) ?? NONE, deepEqual);
  }
  get saveState(): Signal<SaveState> {
    return this.expose('saveState', () => this.tree.use('saveState')(this.tree));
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
    return this.expose('submitting', () => this.tree.part(Submission).running.get() > 0);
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
    return this.expose('config', () => this.tree.plan.config);
  }
  get diagnostics(): Signal<readonly Diagnostic[]> {
    return this.expose('diagnostics', () => this.tree.diagnostics.get());
  }

  get root(): GroupNode & GroupField {
    return this.tree.root as GroupNode & GroupField;
  }

  get wizard(): Wizard {
    return this.tree.features.services.wizard?.(this.tree) ?? NO_PAGES;
  }

  get savedDraft(): SavedDraft {
    return this.tree.features.services.savedDraft?.(this.tree) ?? NO_DRAFT;
  }

  get options(): Signal<FormOptions> {
    return this.tree.options;
  }

  get locale(): Signal<string> {
    return this.tree.locale;
  }

  get dir(): Signal<'ltr' | 'rtl'> {
    return this.root.memo('form-dir', () => this.options().dir ?? directionOf(this.locale()));
  }

  get focusRequest(): Form['focusRequest'] {
    return this.root.memo('form-focus', () => this.tree.focusRequest.get());
  }

  get announcement(): Form['announcement'] {
    return this.root.memo('form-announcement', () => this.tree.announcement.get());
  }

  field(path: string): never {
    if (isSignal(this.source)) this.source();
    return requireField(this.tree, path) as never;
  }

  load(value: unknown): void {
    const { tree } = this;
    tree.tell('beforeLoad');
    tree.write('load', () => loadRoot(tree, value));
    tree.transactions.after(() => tree.tell('afterLoad'));
  }

  rebase(record: unknown): readonly Conflict[] {
    this.tree.use('rebase')(this.tree, record);
    return untracked(this.conflicts);
  }

  patch(value: unknown): void {
    this.root.patch(value);
  }

  reset(): void {
    this.tree.write('load', () => {
      this.tree.newEpoch();
      resetField(this.root);
      if (this.root.record !== undefined) markOpened(this.root);
      this.tree.tell('onChange');
      this.tree.events.emit('reset', this.root);
    });
  }

  clear(): void {
    this.tree.write('patch', () => {
      this.root.empty();
      this.root.walk((field) => field.note({ set: undefined, returned: undefined }));
      this.tree.edited();
      this.tree.events.emit('clear', this.root);
    });
  }

  submit(action?: SubmitAction, options?: SubmitOptions): Promise<SubmitResult> {
    return this.root.submit(action, options);
  }

  markSaved(value?: unknown): void {
    const { tree } = this;
    const markSaved = tree.use('markSaved');
    tree.write('load', () => markSaved(tree, tree.admit(tree.root, value)));
  }

  setDisabled(disabled: boolean): void {
    this.tree.write('outside', () => this.tree.disabled.set(disabled));
  }

  markAllTouched(): void {
    this.tree.write('outside', () => this.root.walk((field) => field.mark(TOUCHED)));
  }

  settled(): Promise<void> {
    return this.tree.settled();
  }

  explain(path: string): Explanation {
    return this.tree.use('explain')(this.field(path));
  }

  snapshot(): Snapshot {
    return this.tree.use('snapshot')(this.tree);
  }

  on(type: string, listener: (event: FormEvent) => void): () => void {
    return this.tree.events.on(type, listener);
  }

  translate(key: string, params?: Readonly<Values>): string {
    return this.tree.translate(key, params);
  }

  announce(text: string): void {
    this.tree.announce(text);
  }

  destroy(): void {
    this.tree.destroy();
  }
}

function followConfig(tree: Tree, source: ConfigSource): void {
  const inputsNow = (): unknown[] => [valueNow(source), valueNow(tree.given.options)];
  let before = inputsNow();
  tree.follow(0, inputsNow, () => {
    const inputs = inputsNow();
    const changed = inputs[0] !== before[0] || !deepEqual(inputs[1], before[1]);
    before = inputs;
    // A bad config throws here, which reports it and leaves the old one running.
    if (changed) tree.switchTo(tree.compile(inputs[0] as FormConfig));
  });
}

function followLocale(tree: Tree): void {
  let before = tree.locale();
  tree.follow(0, tree.locale, () => {
    if (before === (before = tree.locale())) return;
    tree.root.walk((field) => field.role === 'value' && (field as ValueNode).readAgain());
  });
}
