import type { Field } from 'signal-forms-runtime/lean';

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
    step ||
    field.config().step
  );
}
