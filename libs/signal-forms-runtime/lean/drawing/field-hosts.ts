import type { Field } from 'signal-forms-runtime/core';

const hosts = /* @__PURE__ */ new WeakMap<Field, HTMLElement>();
const fields = /* @__PURE__ */ new WeakMap<Element, Field>();

/** Notes the element that holds a field. Returns a function that forgets it. */
export function setHost(field: Field, host: HTMLElement): () => void {
  hosts.set(field, host);
  fields.set(host, field);
  return () => hosts.get(field) === host && hosts.delete(field);
}

export function hostOf(field: Field): HTMLElement | undefined {
  return hosts.get(field);
}

/** The innermost field that is drawn around an element, for tools that inspect a form. */
export function fieldAround(element: Element | null): Field | undefined {
  return element ? (fields.get(element) ?? fieldAround(element.parentElement)) : undefined;
}
