import type { ViewContainerRef } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';

/** The attribute by which a server says which field an element is for. */
export const SERVED = 'data-sf-served';

/** A path alone would not do, since layouts have none and fields may share a key. */
export const markOf = (field: Field, position: number): string => `${position}:${field.path()}`;

/** The marks of the elements that a server drew into a container, until they are taken over. */
export function servedInto(container: ViewContainerRef): string[] {
  const marks: string[] = [];
  const anchor: Element = container.element.nativeElement;
  for (let host = anchor.previousElementSibling; host?.hasAttribute(SERVED); host = host.previousElementSibling)
    marks.push(host.getAttribute(SERVED)!);
  return marks;
}

/** Takes an element's mark off, and says whether it was drawn for this field. */
export function takeOver(host: Element, field: Field): boolean | undefined {
  const mark = host.getAttribute(SERVED);
  host.removeAttribute(SERVED);
  return mark?.endsWith(`:${field.path()}`);
}
