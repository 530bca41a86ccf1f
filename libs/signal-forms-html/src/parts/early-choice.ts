import { afterNextRender, ElementRef, inject } from '@angular/core';

/**
 * A person may pick from a select, or move a slider, in the server's HTML before it is hydrated. Called in a component's
 * constructor, this plays that to the component as an edit. The runtime does the same for text boxes and ticks.
 */
export function replayEarlyChoice(): void {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const control = host.querySelector<HTMLInputElement | HTMLSelectElement>('[data-served]');
  if (!control || control.value === control.getAttribute('data-served')) return;
  const { value } = control;
  afterNextRender(() => {
    control.value = value;
    control.dispatchEvent(new Event('change', { bubbles: true }));
  });
}
