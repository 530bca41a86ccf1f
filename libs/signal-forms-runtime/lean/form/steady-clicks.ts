import { DestroyRef, inject } from '@angular/core';

/** How far a pointer may stray and still be at the same spot, in pixels. */
const SLOP = 16;
/** For how long after a click a tap, or a third click, belongs to it. Safari does not count taps. */
const BURST_MS = 400;

interface Aim {
  readonly event: MouseEvent;
  readonly element: HTMLElement;
  /** Whether the pointer has stayed, while what it was on has moved away, gone, or come to mean something else. */
  shifted(now: MouseEvent): boolean;
}

/**
 * Keeps clicks true to what a person aimed at while the form moves under the pointer. A click goes to what was pressed,
 * though an error has pushed that away, and the second half of a double click does not go to what the first has brought.
 * It listens on the document, since leaving a field also moves the buttons below the form.
 */
export function steadyClicks(form: HTMLElement, page: () => unknown): void {
  const document = form.ownerDocument;
  let pressed: Aim | undefined;
  let clicked: Aim | undefined;

  const aimOf = (event: MouseEvent): Aim => {
    const button = (event.target as Element).closest('button');
    const element = button ?? (event.target as HTMLElement);
    const meaning = (): string => [page(), button?.textContent].join();
    const [meant, { x, y }] = [meaning(), element.getBoundingClientRect()];
    const shifted = (now: MouseEvent): boolean => {
      const box = element.getBoundingClientRect();
      const hasLeft = (box.x !== x || box.y !== y) && !element.contains(now.target as Node);
      return Math.hypot(now.x - event.x, now.y - event.y) < SLOP && (hasLeft || meaning() !== meant);
    };
    return { event, element, shifted };
  };

  const listen = (event: MouseEvent): void => {
    const { type, detail } = event;
    const target = event.target as Element;
    const press = pressed;
    if (type === 'pointerdown')
      pressed = form.contains(target) || form.contains(document.activeElement) ? aimOf(event) : undefined;
    // A key's click counts none.
    else if (detail) {
      const isRepeat =
        press &&
        clicked?.shifted(event) &&
        (detail === 2 ||
          ((detail > 2 || (press.event as PointerEvent).pointerType === 'touch') &&
            event.timeStamp - clicked.event.timeStamp < BURST_MS));
      if (type === 'click') pressed = undefined;
      if (isRepeat || (press?.shifted(event) && !press.element.contains(target))) {
        event.preventDefault();
        event.stopImmediatePropagation();
        if (isRepeat) return;
        // A finger's `mousedown` comes only when it is lifted.
        if (pressed) press.element.focus();
        else press.element.dispatchEvent(new MouseEvent(type, event));
      } else if (type === 'click') clicked = aimOf(event);
    }
  };

  for (const type of ['pointerdown', 'mousedown', 'click'] as const) {
    document.addEventListener(type, listen, true);
    inject(DestroyRef).onDestroy(() => document.removeEventListener(type, listen, true));
  }
}
