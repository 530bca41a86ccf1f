import type { Field } from 'signal-forms-runtime';

/** The longest list that a `mat-select` draws whole without a wait. */
const SHORT_LIST = 200;

export function isMultiple(field: Field): boolean {
  return !!(field.props()['multiple'] ?? field.config().multiple);
}

/** Whether a text box is anything but a label and a text. */
export function isAdorned(field: Field): boolean {
  const { addons, mask, labelHtml } = field.config();
  const { type, prefix, suffix, icon, suffixIcon, clearable, counter, step } = field.props();
  return !!(
    !field.label() ||
    addons?.length ||
    mask ||
    labelHtml ||
    type === 'password' ||
    prefix ||
    suffix ||
    icon ||
    suffixIcon ||
    clearable ||
    counter ||
    step
  );
}

const longLists = /* @__PURE__ */ new WeakSet<Field>();

/** Whether a select needs a text box: to be searched, or to be read-only, which `mat-select` cannot be. */
export function needsTextBox(select: Field): boolean {
  const { search, pageSize } = select.config().optionsFrom ?? {};
  if (search || pageSize || select.props()['searchable'] || select.readonly() || longLists.has(select)) return true;
  // It is remembered, since a search makes the list short.
  if (select.options().length > SHORT_LIST) longLists.add(select);
  return longLists.has(select);
}
