import { signal, untracked } from '@angular/core';
import type { SavedDraft } from '../../config/form';
import type { Plan } from '../../kernel/compile/plan';
import type { FormPart } from '../../kernel/tree/feature';
import type { Tree } from '../../kernel/tree/tree';
import type { ArrayNode } from '../arrays/array-node';
import { DraftStore } from './draft-store';
import type { PersistOptions } from './keys';
import { SnapshotError, cannotOpen, readSnapshot } from './read-snapshot';
import { putDraft, restoreSnapshot } from './restore';
import { takeSnapshot } from './snapshot';
import type { OpenedSnapshot } from './snapshot-format';
import { hasSameBaseline, hasUnsavedWork } from './unsaved-work';

/** A snapshot costs the size of the form, so it is taken when typing pauses and when the page is left. */
const SAVE_AFTER_MS = 300;

interface Draft {
  readonly text: string;
  readonly snapshot: OpenedSnapshot;
  /** It was taken of the record that the form has. */
  readonly fits: boolean;
}

/** Keeps unsaved work in a storage, for `options.persist`. Other tabs, and forms of other records, may share its key. */
export class Drafts implements SavedDraft, FormPart {
  readonly available = signal(false);
  private store: DraftStore | undefined;
  private offered: Draft | undefined;
  /** The stored draft that this form has taken over, and may replace or remove. */
  private own: string | undefined;
  /** The added rows that have been in this form. */
  private readonly knownRows = new Set<unknown>();
  /** The form's count of edits when it resumed a draft by itself. */
  private resumedAt: number | undefined;
  private cancelTimer: (() => void) | undefined;
  /** A draft that could be neither read nor copied is never written over. */
  private frozen = false;
  /** V8 takes an arrow that is assigned to a member for long-lived, and would keep each of a server's forms until a full collection. */
  private readonly onPageHide = this.leave.bind(this);

  constructor(private readonly tree: Tree) {}

  onReady(): void {
    const { tree } = this;
    const snapshot = tree.given.snapshot && readSnapshot(tree.given.snapshot, tree.plan.config);
    if (snapshot) restoreSnapshot(tree, snapshot, hasSameBaseline(tree.root, snapshot));
    if (!tree.environment.passive) this.start(tree.plan.options.persist, !snapshot);
    if (snapshot) this.onChange();
  }

  onNewPlan({ options: { persist } }: Plan): void {
    if ((persist || undefined)?.key === this.store?.options.key) return;
    this.onDestroy();
    this.tree.transactions.after(() => this.start(persist, true));
  }

  beforeLoad(): void {
    this.saveIfDue();
  }

  /** Looks for a draft. With `restore`, one that is found is opened, unless the options say to ask. */
  private start(options: PersistOptions | false | undefined, restore: boolean): void {
    this.store = options ? new DraftStore(options, this.tree.report) : undefined;
    this.own = this.resumedAt = undefined;
    if (!options) return;
    this.frozen = false;
    globalThis.addEventListener?.('pagehide', this.onPageHide);
    const drafts = this.stored();
    const draft = drafts.find(({ fits }) => fits) ?? drafts[0];
    this.offer(draft);
    // A form with no record may yet be given the draft's.
    if (!draft || !restore || options.restore === 'ask' || !(draft.fits || this.tree.root.record === undefined)) return;
    try {
      this.restore();
      this.resumedAt = this.tree.edits;
    } catch (error) {
      this.offer(undefined);
      this.refuse(draft.text, error);
    }
  }

  /** The latest draft, and those that were set aside. */
  private stored(except?: string): Draft[] {
    return [this.store?.read(), ...(this.store?.aside() ?? [])].flatMap((text) =>
      text === except ? [] : (this.open(text) ?? []),
    );
  }

  private open(text: string | undefined): Draft | undefined {
    const { tree, store } = this;
    if (!text || this.frozen) return undefined;
    try {
      const snapshot = readSnapshot(JSON.parse(text), tree.plan.config);
      if (tree.clock.now() - snapshot.savedAt > (store?.options.maxAgeMs ?? Infinity)) return void store?.remove(text);
      return { text, snapshot, fits: untracked(() => hasSameBaseline(tree.root, snapshot)) };
    } catch (error) {
      return void this.refuse(text, error);
    }
  }

  private refuse(text: string, error: unknown): void {
    const { store } = this;
    if (!store || store.read('.unreadable') === text) return;
    this.frozen = !store.write(text, '.unreadable');
    if (!this.frozen && store.read() !== text) store.remove(text);
    const why =
      error instanceof SnapshotError
        ? error.message
        : cannotOpen(error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message);
    const place = store.options.key + (this.frozen ? '' : '.unreadable');
    this.tree.report(new SnapshotError(`${why} It is kept under "${place}".`, { cause: error }));
  }

  private offer(draft: Draft | undefined): void {
    this.offered = draft;
    if (draft?.fits) this.own = draft.text;
    this.available.set(!!draft);
  }

  private cancel(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /** The form has another record. A draft of that is offered, and so is one that it has replaced before any edit. */
  afterLoad(): void {
    const { own, offered, resumedAt } = this;
    const asked = this.store?.options.restore === 'ask' ? offered?.text : undefined;
    const replaced = asked ?? (resumedAt === this.tree.edits ? own : undefined);
    const drafts = this.stored();
    const fitting = drafts.find(({ fits }) => fits);
    this.own = fitting?.text;
    this.resumedAt = undefined;
    // A load of the same record is a way to drop what the user has typed, and that is not offered back.
    const isDropped = !!fitting && fitting.text === own && own !== replaced && own !== offered?.text;
    this.offer(isDropped ? undefined : (fitting ?? drafts.find(({ text }) => text === replaced)));
  }

  /** Something that a snapshot holds has changed. */
  onChange(): void {
    if (this.store && !this.frozen) this.cancelTimer ??= this.tree.clock.after(SAVE_AFTER_MS, () => this.saveIfDue());
  }

  onRebase(): void {
    if (this.own || untracked(() => hasUnsavedWork(this.tree.root))) this.onChange();
  }

  private saveIfDue(): void {
    if (!this.cancelTimer) return;
    this.cancel();
    // A draft that the user has yet to decide on is not written over.
    if (this.store && !(this.offered && this.store.options.restore === 'ask'))
      untracked(() => this.save(this.store as DraftStore));
  }

  private save(store: DraftStore): void {
    const { tree } = this;
    if (!hasUnsavedWork(tree.root)) return void (this.offered?.fits || this.release());
    const others = this.stored(this.own);
    if (this.frozen) return;
    for (const { snapshot } of others.filter(({ fits }) => fits))
      tree.write('load', () => putDraft(tree, snapshot, this.knownRows));
    const aside = others.filter(({ fits }) => !fits).map(({ text }) => text);
    if ((aside.length || store.read('.aside')) && !store.setAside(aside)) return;
    this.nameRows();
    const text = JSON.stringify(takeSnapshot(tree));
    if (store.write(text)) this.own = text;
  }

  /** Gives each added row a name, by which the tabs can tell it from the others. */
  private nameRows(): void {
    this.tree.root.walk((field) => {
      const stored = field.role === 'array' && new Set((field as ArrayNode).baseRows);
      for (const row of stored ? field.childFields() : [])
        if (stored && !stored.has(row)) this.knownRows.add((row.draftId ??= Math.random().toString(36).slice(2)));
    });
  }

  private release(): void {
    if (!this.frozen) this.store?.remove(this.own);
    this.own = this.resumedAt = undefined;
  }

  restore(): void {
    const { offered, tree } = this;
    if (!offered) return;
    untracked(() => {
      restoreSnapshot(tree, offered.snapshot, hasSameBaseline(tree.root, offered.snapshot));
      this.nameRows();
    });
    this.offer(undefined);
    this.own = offered.text;
    this.cancel();
  }

  discard(): void {
    this.cancel();
    this.own = this.offered?.text ?? this.own;
    this.release();
    this.offer(undefined);
  }

  /** A submit has succeeded. What was edited while it ran, or is outside of the group that it was for, is still a draft. */
  onSubmitted(isWholeForm: boolean): void {
    if (isWholeForm) {
      this.release();
      this.offer(undefined);
    }
    if (this.store && (this.own || untracked(() => hasUnsavedWork(this.tree.root)))) this.onChange();
  }

  /** Answers may have come since the last edit, so a draft that is still this form's is brought up to date. */
  private leave(): void {
    if (this.own && !this.offered && this.store?.read() === this.own && this.tree.edits !== this.resumedAt)
      this.onChange();
    this.saveIfDue();
  }

  onDestroy(): void {
    this.leave();
    this.offer(undefined);
    globalThis.removeEventListener?.('pagehide', this.onPageHide);
  }
}
