import { afterRenderEffect, computed, ElementRef, inject, signal, type Signal } from '@angular/core';

/** The width of the component's element while `wanted` holds. It is `Infinity` on a server, and until the first layout. */
export function hostWidth(wanted: () => boolean): Signal<number> {
  const width = signal(Infinity);
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const isWanted = computed(wanted);
  afterRenderEffect((onCleanup) => {
    if (!isWanted() || typeof ResizeObserver === 'undefined') return;
    // A field in a closed section has no width, which says nothing of the one that it will have.
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width && width.set(contentRect.width));
    observer.observe(host);
    onCleanup(() => observer.disconnect());
  });
  return width;
}
