import { isAdorned } from 'signal-forms-runtime/kit';
import type { FieldType } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';
import { InputField } from './input-field';

const adorned = () => import('./adorned-input-field').then((m) => m.AdornedInputField);

/** A type that is drawn as one line of text. */
export const textBoxType = (name: string): FieldType =>
  controlType({ name, component: InputField, variant: (field) => (isAdorned(field) ? adorned : undefined) });
