import { effect, untracked } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';

/**
 * Tells a container of your own when the form wants the focus in it, as at the first error of a submit. `open` gets the
 * child that holds the field, and should draw and show it: the focus follows. Call it in an injection context.
 */
export function onFocusInside(field: () => Field, open: (child: Field) => void): void {
  effect(() => {
    const container = field();
    let child = container.form.focusRequest()?.field;
    while (child && child.parent !== container) child = child.parent;
    const found = child;
    if (found) untracked(() => open(found));
  });
}
