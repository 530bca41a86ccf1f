import { afterEveryRender, afterNextRender, effect, inject, Injector, untracked } from '@angular/core';
import type { Field, Form } from 'signal-forms-runtime/core';
import { DrawQueue } from '../drawing/draw-queue';
import { hostOf } from '../drawing/field-hosts';
import { REGISTRY } from '../providers/registry';

const FOCUSABLE =
  ':is(input:not([type=hidden]),select,textarea,button,summary,a[href],[tabindex],[contenteditable]):not(:disabled)';

/** A section that is opening takes no focus until its animation has started, so a request is tried for a while. */
const TRIES = 10;
const PAUSE_MS = 30;
const HOLD_FRAMES = 10;

/** Moves the focus where the form asks for it, once that field is loaded and drawn. */
export function followFocusRequests(form: () => Form | undefined, formElement: HTMLElement): void {
  const queue = inject(DrawQueue);
  const registry = inject(REGISTRY);
  const injector = inject(Injector);
  afterNextRender(() => {
    const dialog = registry.loading && formElement.closest('dialog,[role$=dialog]');
    const root = form()?.root;
    if (dialog && root) void import('./dialog-focus').then((m) => m.claimFirstFocus(dialog, formElement, root));
  });
  effect((onCleanup) => {
    const field = form()?.focusRequest()?.field;
    if (!field) return;
    untracked(() => {
      queue.hurry(field);
      let tries = 0;
      let timer: ReturnType<typeof setTimeout>;
      let release: (() => void) | undefined;
      const stop = () => {
        release?.();
        clearTimeout(timer);
        hook.destroy();
      };
      const attempt = () => {
        clearTimeout(timer);
        const settled = !registry.loading;
        const host = field.parent ? hostOf(field) : formElement;
        // Until all is loaded, a container may be empty and a control's own component missing.
        if (settled && focusWithin(field, host, formElement, tries < TRIES)) {
          stop();
          release = holdInView(formElement.ownerDocument.activeElement, field.shownErrors().length ? host : undefined);
        } else if (settled && ++tries > TRIES) stop();
        else timer = setTimeout(attempt, PAUSE_MS);
      };
      const hook = afterEveryRender(attempt, { injector });
      onCleanup(stop);
    });
  });
}

/**
 * Keeps the focused element in view for some frames, with its field's message if it has one. WebKit scrolls the control
 * only to the edge. And blocks that a jump brings into view trade a guessed height for their real one, which pushes it out.
 */
function holdInView(element: Element | null, withMessage: HTMLElement | undefined): (() => void) | undefined {
  // A simulated DOM, as in an application's unit tests, cannot scroll.
  if (!element?.scrollIntoView || !(withMessage ?? element.closest('.sf-distant'))) return undefined;
  const show = (part: Element, block: ScrollLogicalPosition) => part.scrollIntoView({ block, behavior: 'instant' });
  let frames = 0;
  const hold = () => {
    // A person who has gone on is not pulled back.
    if (element !== element.ownerDocument.activeElement) return;
    const area = withMessage && withMessage.offsetHeight < innerHeight ? withMessage : element;
    const { y } = area.getBoundingClientRect();
    // Whether this moves it tells if anything hid it, a dialog that scrolls too.
    show(area, 'nearest');
    if (y !== area.getBoundingClientRect().y) show(area, 'center');
    show(element, 'nearest');
    if (++frames < HOLD_FRAMES) frame = requestAnimationFrame(hold);
  };
  let frame = requestAnimationFrame(hold);
  return () => cancelAnimationFrame(frame);
}

/** Focuses the form's own error or the field's control, else the first thing inside it that takes the focus, else its host. */
function focusWithin(field: Field, host: HTMLElement | undefined, formElement: HTMLElement, mayWait: boolean): boolean {
  const document = formElement.ownerDocument;
  // The form's own error may be far from its first field, and a focus there would look like a success.
  if (!field.parent && field.shownErrors().some(({ severity }) => severity === 'error')) {
    const message = document.getElementById(`${field.id}-errors`);
    if (!message?.textContent?.trim()) return false;
    message.tabIndex = -1;
    message.focus();
    return message === document.activeElement;
  }
  const control = document.getElementById(field.id);
  const scope = host ?? control;
  if (!scope) return false;
  const stopsIn = (part: HTMLElement): HTMLElement[] => {
    const stops = [...part.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((element) => element.tabIndex >= 0);
    return [...stops.filter((element) => field.role === 'value' && element.matches('[type=radio]:checked')), ...stops];
  };
  const candidates = [...(control?.matches(FOCUSABLE) ? [control] : []), ...[control ?? scope, scope].flatMap(stopsIn)];
  if (!candidates.length) {
    // A form's controls may be loaded and not drawn yet.
    if (mayWait && !field.parent) return false;
    scope.tabIndex = -1;
    candidates.push(scope);
  }
  return candidates.some((element) => {
    element.focus();
    return element.contains(document.activeElement);
  });
}
