import { ElementRef, inject } from '@angular/core';
import { type Field, listenOnHost } from 'signal-forms-runtime/lean';

/** Tells a field with several parts that the user has left it. Moving among its parts, or to another window, is not. */
export function reportBlur(field: () => Field | undefined): void {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  listenOnHost({
    focusout({ relatedTarget }) {
      if (!host.contains((relatedTarget as Node | null) ?? host.ownerDocument.activeElement)) field()?.blur();
    },
  });
}
