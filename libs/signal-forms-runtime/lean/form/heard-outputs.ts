import { computed, DestroyRef, effect, EnvironmentInjector, inject, untracked, type OutputRef } from '@angular/core';

// Outputs that cost nothing until they have a listener. `outputFromObservable` would do, with 1 kB more of RxJS.

/** Calls `heard` before each listener is added. */
export function whenHeard<T>(output: OutputRef<T>, heard: () => void): void {
  const subscribe = output.subscribe.bind(output);
  output.subscribe = (listener) => (untracked(heard), subscribe(listener));
}

/** Tells each listener a reactive value, at first and after each change. It is quiet while `active` is false. */
export function tellChanges<T>(output: OutputRef<T>, active: () => boolean, read: () => T): void {
  // An effect outside of any view runs before change detection, so a listener may change what the template shows.
  const injector = inject(EnvironmentInjector);
  const life = inject(DestroyRef);
  output.subscribe = (listener) => {
    const current = computed(read);
    const tell = () => {
      if (!active()) return;
      const value = current();
      untracked(() => listener(value));
    };
    const watcher = untracked(() => effect(tell, { injector }));
    const forget = life.onDestroy(() => watcher.destroy());
    return { unsubscribe: () => (watcher.destroy(), forget()) };
  };
}
