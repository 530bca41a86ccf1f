import type { Field } from 'signal-forms-runtime/lean';

/** The longest list that a drop-down draws whole without a wait. */
const SHORT_LIST = 200;

const longLists = /* @__PURE__ */ new WeakSet<Field>();

/** Whether a select needs a text box: to be searched, or to be read-only, which a drop-down cannot be. */
export function needsTextBox(select: Field): boolean {
  const { search, pageSize } = select.config().optionsFrom ?? {};
  if (search || pageSize || select.props()['searchable'] || select.readonly() || longLists.has(select)) return true;
  // It is remembered, since a search makes the list short.
  if (select.options().length > SHORT_LIST) longLists.add(select);
  return longLists.has(select);
}
