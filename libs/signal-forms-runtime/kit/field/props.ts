import type { Field } from 'signal-forms-runtime/lean';

/** Props may come from JSON, so one of the wrong type counts as absent. */
export function textProp(field: Field, prop: string): string {
  const value = field.props()[prop];
  return typeof value === 'string' ? value : '';
}

export function numberProp(field: Field, prop: string): number | undefined {
  const value = field.props()[prop];
  return typeof value === 'number' ? value : undefined;
}

export const ui = (field: Field, key: string, params?: Readonly<Record<string, unknown>>): string =>
  field.form.translate(`ui.${key}`, params);

export const isLabelled = (field: Field): boolean => !!(field.label() || field.config().labelHtml);

export const isLocked = (field: Field): boolean => field.disabled() || field.readonly();

/** Whether the form is only read. */
export const isOnlyRead = (field: Field): boolean => field.form.options().mode === 'display';
