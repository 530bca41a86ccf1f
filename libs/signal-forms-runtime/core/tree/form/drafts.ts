import { signal, untracked } from '@angular/core';
import type { SavedDraft, Snapshot } from '../../api/form';
import type { DraftStorage, PersistOptions } from '../../config/form-config';
import type { LiveForm } from './live-form';
import { SnapshotError, readSnapshot, restoreSnapshot, takeSnapshot } from './snapshot';

/** A snapshot costs the size of the form, so it is taken when typing pauses and when the page is left. */
const SAVE_AFTER_MS = 300;

/** Keeps the draft in a storage, for `options.persist`. A storage that fails is reported, and the form goes on. */
export class Drafts implements SavedDraft {
  readonly available = signal(false);
  private options: PersistOptions | undefined;
  private found: Snapshot | undefined;
  private cancelTimer: (() => void) | undefined;
  /** A draft that could be neither read nor copied is never written over. */
  private frozen = false;
  private complained = false;
  private resumed: { readonly snapshot: Snapshot; readonly edits: number } | undefined;

  constructor(private readonly form: LiveForm) {}

  /** Looks for a draft. With `restore`, one that is found is opened, unless the options say to ask. */
  start(options: PersistOptions | false | undefined, restore: boolean): void {
    this.options = options || undefined;
    if (!options) return;
    this.frozen = false;
    globalThis.addEventListener?.('pagehide', this.saveIfDue);
    const text = this.withStorage('read', (storage) => storage.getItem(options.key));
    if (!text) return;
    try {
      const snapshot = readSnapshot(JSON.parse(text), this.form.plan.config);
      if (this.form.clock.now() - snapshot.savedAt > (options.maxAgeMs ?? Infinity)) return this.discard();
      this.found = snapshot;
      this.available.set(true);
      if (!restore || options.restore === 'ask') return;
      this.restore();
      this.resumed = { snapshot, edits: this.form.edits };
    } catch (error) {
      const copy = `${options.key}.unreadable`;
      this.frozen = !this.withStorage('copied', (storage) => (storage.setItem(copy, text), true));
      this.forget();
      const why =
        error instanceof SnapshotError
          ? error.message
          : `The saved draft cannot be opened: ${error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message}.`;
      this.form.report(
        new SnapshotError(`${why} It is kept under "${this.frozen ? options.key : copy}".`, { cause: error }),
      );
    }
  }

  private withStorage<T>(verb: string, use: (storage: DraftStorage) => T): T | undefined {
    const { storage = 'local', key } = this.options ?? { key: '' };
    // On a server there is no one whose draft it could be.
    if (!this.options || (typeof storage === 'string' && typeof window === 'undefined')) return undefined;
    try {
      const result = use(typeof storage !== 'string' ? storage : storage === 'session' ? sessionStorage : localStorage);
      if (verb === 'saved') this.complained = false;
      return result;
    } catch (cause) {
      if (!this.complained)
        this.form.report(
          new Error(`The draft "${key}" could not be ${verb}: the storage is full or forbidden.`, { cause }),
        );
      this.complained = true;
      return undefined;
    }
  }

  private forget(): void {
    this.found = undefined;
    this.available.set(false);
  }

  private cancel(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /** A record that arrives just after a draft was resumed replaces it, so the draft is offered again. */
  loaded(): void {
    const { resumed } = this;
    this.resumed = undefined;
    if (resumed?.edits !== this.form.edits) return;
    this.found = resumed.snapshot;
    this.available.set(true);
  }

  /** Whether these options name the draft that is being kept. */
  keeps(options: PersistOptions | false | undefined): boolean {
    return (options || undefined)?.key === this.options?.key;
  }

  /** Something that a snapshot holds has changed. */
  changed(): void {
    if (!this.options || this.frozen) return;
    this.cancelTimer ??= this.form.clock.after(SAVE_AFTER_MS, this.saveIfDue);
  }

  readonly saveIfDue = (): void => {
    if (!this.cancelTimer) return;
    this.cancel();
    // A draft that the user has yet to decide on is not written over.
    if (this.found && this.options?.restore === 'ask') return;
    this.withStorage('saved', (storage) =>
      storage.setItem(this.options?.key ?? '', JSON.stringify(untracked(() => takeSnapshot(this.form)))),
    );
  };

  restore(): void {
    const { found } = this;
    if (!found) return;
    untracked(() => restoreSnapshot(this.form, found));
    this.forget();
    this.cancel();
  }

  discard(): void {
    this.resumed = undefined;
    this.cancel();
    this.forget();
    if (!this.frozen) this.withStorage('removed', (storage) => storage.removeItem(this.options?.key ?? ''));
  }

  /** What was edited while the submit ran is a draft again. */
  submitted(editsThen: number): void {
    this.discard();
    if (this.form.edits !== editsThen) this.changed();
  }

  stop(): void {
    this.saveIfDue();
    this.forget();
    globalThis.removeEventListener?.('pagehide', this.saveIfDue);
  }
}
