import type { ComponentLoader, FieldType } from 'signal-forms-runtime/lean';

/** A type with a value, which `display` draws in a form that is only read. */
export const readableType = (type: FieldType, display: ComponentLoader): FieldType => ({
  ...type,
  variant: (field) => (field.form.options().mode === 'display' ? display : type.variant?.(field)),
});
