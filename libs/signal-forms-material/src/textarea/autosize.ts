import { afterNextRender, afterRenderEffect, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';

/**
 * Lets a `textarea` grow with its text, from its `rows` to its `max-height`. The CDK's directive shares a file with what
 * `matInput` needs, so it would load with every text box.
 */
@Directive({ selector: 'textarea[sfmAutosize]', host: { '(input)': 'fit()' } })
export class Autosize {
  /** All that the height follows from, or `null` to leave the height to the user. */
  readonly content = input.required<string | null>({ alias: 'sfmAutosize' });
  private readonly box = inject<ElementRef<HTMLTextAreaElement>>(ElementRef).nativeElement;

  constructor() {
    const life = inject(DestroyRef);
    afterRenderEffect(() => (this.content() === null ? this.box.style.removeProperty('height') : this.fit()));
    afterNextRender(() => {
      if (typeof ResizeObserver === 'undefined') return;
      let width = this.box.clientWidth;
      // In the next frame, or the new height would be a change that the observer has to report in this one.
      const observer = new ResizeObserver(
        () => width !== (width = this.box.clientWidth) && requestAnimationFrame(() => this.fit()),
      );
      observer.observe(this.box);
      life.onDestroy(() => observer.disconnect());
    });
  }

  protected fit(): void {
    const { box } = this;
    if (this.content() === null || !box.clientWidth) return;
    // The margin holds the box's place while it is measured, so that the page does not scroll.
    box.style.marginBottom = `${box.clientHeight}px`;
    box.style.height = 'auto';
    box.style.overflowY = 'hidden';
    box.style.height = `${box.scrollHeight}px`;
    box.style.marginBottom = box.style.overflowY = '';
  }
}
