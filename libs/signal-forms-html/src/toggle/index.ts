import { withFieldTypes, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { controlType } from '../display/control-type';

const loadComponent = () => import('../checkbox/yes-no-field').then((m) => m.YesNoField);

/** Draws `toggle`, with native elements. */
export function withHtmlToggle(): SignalFormsFeature {
  return withFieldTypes(controlType({ name: 'toggle', loadComponent }));
}
