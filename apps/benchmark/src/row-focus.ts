import { afterNextRender, inject, Injector } from '@angular/core';

/** Gives a function that moves the focus into a list's last row once that is drawn, as ours does after Add. */
export function injectRowFocus(): (list: Element) => void {
  const injector = inject(Injector);
  return (list) => afterNextRender(() => list.lastElementChild?.querySelector('input')?.focus(), { injector });
}
