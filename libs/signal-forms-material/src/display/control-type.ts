import type { ComponentLoader, FieldType } from 'signal-forms-runtime/lean';

const display = () => import('./display-field').then((m) => m.DisplayField);

/** A type with a value, which is plain text in a form that is only read. */
export function controlType(name: string, loadComponent: ComponentLoader, variant?: FieldType['variant']): FieldType {
  return {
    name,
    loadComponent,
    variant: (field) => (field.form.options().mode === 'display' ? display : variant?.(field)),
  };
}
