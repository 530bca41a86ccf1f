import { isAdorned } from 'signal-forms-runtime/kit';
import type { FieldType } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const bare = () => import('./input-field');
const adorned = () => import('./adorned-input-field');

/** A type that is drawn as one line of text. */
export const textBoxType = (name: string): FieldType =>
  controlType(name, bare, (field) => (isAdorned(field) ? adorned : undefined));
