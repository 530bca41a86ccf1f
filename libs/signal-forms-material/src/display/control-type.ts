import { readableType } from 'signal-forms-runtime/kit';
import type { ComponentLoader, FieldType } from 'signal-forms-runtime/lean';

const display = () => import('./display-field');

/** A type with a value, which is plain text in a form that is only read. */
export const controlType = (name: string, loadComponent: ComponentLoader, variant?: FieldType['variant']): FieldType =>
  readableType({ name, loadComponent, variant }, display);

/** Puts the label around the `display` of a type, in a form that is only read. */
export const displayFrame: FieldType = { name: 'display-frame', loadComponent: display };
