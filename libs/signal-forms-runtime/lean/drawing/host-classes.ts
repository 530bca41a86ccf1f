import { ɵstateNames, type Field, type WrapperConfig } from 'signal-forms-runtime/core';

/** The classes that say what state a field is in. Reactive. */
export function stateClasses(field: Field): string {
  if (field.role === 'display') return '';
  const shown = field.shownErrors().at(0);
  return (shown ? ` sf-shows-${shown.severity}` : '') + ɵstateNames(field).replaceAll(' ', ' sf-');
}

/** The classes that the config asks for: `className`, `col`, and the wrappers that need no element of their own. */
export function configClasses(field: Field, wrappers: readonly WrapperConfig[]): string {
  const { className, col } = field.config();
  let classes = `sf-field ${className ?? ''}`;
  if (col) classes += ' sf-col';
  for (const { type, cssClasses } of wrappers) {
    if (type === 'css') classes += ` ${field.resolveText(cssClasses as string)}`;
    if (type === 'row') classes += ' sf-row';
  }
  return classes;
}

/** Swaps one list of classes for another, and leaves alone those that the element's component sets. */
export function swapClasses(element: Element, before: string, after: string): void {
  const wanted: string[] = after.match(/\S+/g) ?? [];
  for (const name of before.match(/\S+/g) ?? []) if (!wanted.includes(name)) element.classList.remove(name);
  element.classList.add(...wanted);
}
