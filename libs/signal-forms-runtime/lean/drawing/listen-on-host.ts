import { DestroyRef, ElementRef, inject } from '@angular/core';

/**
 * Listens to the events that bubble to a component's host, such as `input` and `focusout`, until the component is
 * destroyed. A listener in a template has Angular refresh every component around it; with these, only a component
 * that shows a changed signal is refreshed. Call it in the constructor.
 */
export function listenOnHost(listeners: {
  readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
}): void {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const byType = listeners as Record<string, EventListener>;
  for (const type in byType) host.addEventListener(type, byType[type]);
  inject(DestroyRef).onDestroy(() => {
    for (const type in byType) host.removeEventListener(type, byType[type]);
  });
}
