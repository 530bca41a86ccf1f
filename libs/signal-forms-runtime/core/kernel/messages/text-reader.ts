import { signal, untracked, type Signal } from '@angular/core';
import type { Text } from '../../config/text';
import { entryOf } from '../../data/entry-of';
import { isSubscribable, type Subscribable } from '../../data/eventual';
import { bestLanguage } from './language';

/** Reads texts of every form for one form, and holds its subscriptions. */
export class TextReader {
  private readonly latest = new Map<Subscribable<string>, Signal<string>>();
  private readonly returned = new Map<object, Map<string, Subscribable<string>>>();
  private subscriptions: { unsubscribe(): void }[] | undefined = [];

  constructor(private readonly locale: () => string) {}

  /** Reactive. An Observable reads as `''` until its first value. Holes are left as they are. */
  read(text: Text | undefined): string {
    if (isSubscribable<string>(text)) return this.follow(text)();
    if (typeof text === 'function') return String(text() ?? '');
    if (text && typeof text === 'object') return String(text[bestLanguage(Object.keys(text), this.locale())] ?? '');
    return String(text ?? '');
  }

  /**
   * The Observable that `maker` first returned for `key`. A message function makes a new one at each call, and following
   * each would never end: a late value calls the function again.
   */
  firstReturned(maker: object, key: string, source: Subscribable<string>): Subscribable<string> {
    const sources = entryOf(this.returned, maker, () => new Map());
    return entryOf(sources, key, () => source);
  }

  destroy(): void {
    for (const subscription of this.subscriptions ?? []) subscription.unsubscribe();
    this.subscriptions = undefined;
  }

  private follow(source: Subscribable<string>): Signal<string> {
    if (!this.latest.has(source)) {
      const text = signal('');
      this.latest.set(source, text);
      // Untracked, because a source may emit while a computed runs, where a write is otherwise an error.
      const next = (value: string) => untracked(() => text.set(String(value ?? '')));
      // A failed translation keeps its last text. Its service has the error.
      const ignore = () => undefined;
      const subscription = untracked(() => source.subscribe({ next, error: ignore, complete: ignore }));
      if (!this.subscriptions?.push(subscription)) subscription.unsubscribe();
    }
    return this.latest.get(source)!;
  }
}
