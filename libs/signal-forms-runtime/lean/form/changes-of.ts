import { computed, effect, EnvironmentInjector, inject, untracked } from '@angular/core';
import { Observable } from 'rxjs';

/** A reactive value as a stream that costs nothing until it has a subscriber, and is quiet while `active` is false. */
export function changesOf<T>(active: () => boolean, read: () => T): Observable<T> {
  // An effect outside of any view runs before change detection, so a listener may change what the template shows.
  const injector = inject(EnvironmentInjector);
  return new Observable((subscriber) => {
    const current = computed(read);
    const emit = () => {
      if (!active()) return;
      const value = current();
      untracked(() => subscriber.next(value));
    };
    const watcher = untracked(() => effect(emit, { injector }));
    return () => watcher.destroy();
  });
}
