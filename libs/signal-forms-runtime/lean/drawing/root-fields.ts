import type { Field, Form } from 'signal-forms-runtime/core';

/** What the form draws. The root stands in for all of its pages, where the first of them is. */
export function rootFields({ root }: Form): readonly Field[] {
  return [...new Set(root.children().map((field) => (field.type === 'page' ? root : field)))];
}
