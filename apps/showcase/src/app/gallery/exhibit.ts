import type { FieldConfig, Values } from 'signal-forms-runtime';

/** A small form that shows some field types, and a value that fills it. */
export interface Exhibit {
  readonly title: string;
  readonly fields: readonly FieldConfig[];
  readonly sample: Values;
}
