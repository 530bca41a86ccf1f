import { afterNextRender, afterRenderEffect, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { numberProp, textProp } from '../field/props';

/**
 * Lets a `textarea` grow with its text, from the field's `rows` to its `maxRows`, unless `resize` leaves the height to
 * the user. The CDK's directive shares a file with what `matInput` needs, so it would load with every text box.
 */
@Directive({
  selector: 'textarea[sfAutosize]',
  host: {
    '[attr.rows]': 'number("rows") ?? 3',
    '[attr.cols]': 'number("cols")',
    '[style.max-height]': 'resize() ? null : (number("maxRows") ?? 20) + "lh"',
    '[style.resize]': 'resize() || "none"',
    '(input)': 'fit()',
  },
})
export class SfAutosize {
  readonly field = input.required<Field>({ alias: 'sfAutosize' });
  private readonly box = inject<ElementRef<HTMLTextAreaElement>>(ElementRef).nativeElement;

  constructor() {
    const life = inject(DestroyRef);
    afterRenderEffect(() => {
      this.field().text();
      if (this.resize()) this.box.style.removeProperty('height');
      else this.fit();
    });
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

  protected number(prop: string): number | undefined {
    return numberProp(this.field(), prop);
  }

  protected resize(): string {
    return textProp(this.field(), 'resize');
  }

  protected fit(): void {
    const { box } = this;
    if (this.resize() || !box.clientWidth) return;
    // The margin holds the box's place while it is measured, so that the page does not scroll.
    box.style.marginBottom = `${box.clientHeight}px`;
    box.style.height = 'auto';
    box.style.overflowY = 'hidden';
    box.style.height = `${box.scrollHeight + box.offsetHeight - box.clientHeight}px`;
    box.style.marginBottom = box.style.overflowY = '';
  }
}
