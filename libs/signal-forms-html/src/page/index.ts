import { combineFeatures, withFieldTypes, withPages, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlButton } from '../button/index';

const loadPage = () => import('./page-field').then((m) => m.PageField);
const loadWizard = () => import('./wizard-field').then((m) => m.WizardField);

/** Draws `page`, with the wizard around it and its buttons, with native elements. It brings `withPages()`. */
export function withHtmlPage(): SignalFormsFeature {
  return combineFeatures(
    withPages(),
    withHtmlButton(),
    withFieldTypes({ name: 'page', loadComponent: loadPage }, { name: 'wizard', loadComponent: loadWizard }),
  );
}
