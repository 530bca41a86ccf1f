import { combineFeatures, withFieldTypes, withPages, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialButton } from '../button/index';

const loadPage = () => import('./page-field');
const loadWizard = () => import('../wizard/wizard-field');

/** Draws `page`, with the wizard around it and its buttons, with Angular Material. It brings `withPages()`. */
export function withMaterialPage(): SignalFormsFeature {
  return combineFeatures(
    withPages(),
    withMaterialButton(),
    withFieldTypes({ name: 'page', loadComponent: loadPage }, { name: 'wizard', loadComponent: loadWizard }),
  );
}
