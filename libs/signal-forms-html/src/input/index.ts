import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { textBoxType } from './text-box-type';

/** Draws `input`, with its prefixes, icons and buttons, with native elements. */
export function withHtmlInput(): SignalFormsFeature {
  return withFieldTypes(textBoxType('input'));
}
