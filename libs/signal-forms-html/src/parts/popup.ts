import { afterNextRender, DestroyRef, Directive, ElementRef, inject, input, output } from '@angular/core';
import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';

const MARGIN = 8;

/** Shows a popover or a modal dialog for as long as it exists, below its anchor or, for want of room, above it. */
@Directive({ selector: '[sfhPopup]' })
export class Popup {
  readonly anchor = input.required<HTMLElement>({ alias: 'sfhPopup' });
  /** It is on show, and can take the focus. */
  readonly shown = output();

  constructor() {
    const element = inject<ElementRef<HTMLElement & Partial<HTMLDialogElement>>>(ElementRef).nativeElement;
    const life = inject(DestroyRef);
    const place = async () => {
      element.style.setProperty('--sfh-anchor-width', `${this.anchor().offsetWidth}px`);
      const { x, y } = await computePosition(this.anchor(), element, {
        strategy: 'fixed',
        placement: 'bottom-start',
        middleware: [offset(4), flip({ padding: MARGIN }), shift({ padding: MARGIN, crossAxis: !element.popover })],
      });
      Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
    };
    afterNextRender(() => {
      // A simulated DOM, as in an application's unit tests, has neither method.
      (element.showModal ?? element.showPopover)?.call(element);
      life.onDestroy(autoUpdate(this.anchor(), element, place));
      this.shown.emit();
    });
  }
}
