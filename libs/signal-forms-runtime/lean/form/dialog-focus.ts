import type { Field } from 'signal-forms-runtime/core';

const STOP = ':is(input:not([type=hidden]),select,textarea,button,a[href],[tabindex]):not(:disabled,[tabindex="-1"])';

/**
 * A dialog focuses its first control when it opens. While a form's are still loading, that is the one after the form, often
 * Cancel. This asks for the focus in the form then, which gets it once it is drawn.
 */
export function claimFirstFocus(dialog: Element, form: Element, root: Field): void {
  const check = (): void => {
    const focused = form.ownerDocument.activeElement;
    const first = [...dialog.querySelectorAll(STOP)].find((stop) => !form.contains(stop));
    const isInstead = first
      ? first === focused && form.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING
      : focused === dialog;
    if (isInstead && !dialog.querySelector('[autofocus], [cdkFocusInitial]')) root.focus();
  };
  if (dialog.contains(form.ownerDocument.activeElement)) check();
  else dialog.addEventListener('focusin', check, { once: true });
}
