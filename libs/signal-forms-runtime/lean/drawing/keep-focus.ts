import { afterNextRender, DOCUMENT, type Injector } from '@angular/core';

/** Call it before moving a view: a browser takes the focus from an element that is moved. */
export function keepFocus(injector: Injector): void {
  const document = injector.get(DOCUMENT);
  const focused = document.activeElement as HTMLElement | null;
  if (!focused || focused === document.body) return;
  afterNextRender(() => document.activeElement === document.body && focused.focus(), { injector });
}
