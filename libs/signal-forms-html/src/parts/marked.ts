import type { Field } from 'signal-forms-runtime/lean';

/** The state of a label that has the mark of a required field. The mark is CSS, so the label's text stays as it is. */
export const marked = (field: Field): 'required' | false =>
  field.required() && !field.props()['hideRequiredMarker'] && 'required';
