import { combineFeatures, withFieldTypes, withTabs, type SignalFormsFeature } from 'signal-forms-runtime/lean';

const loadTabs = () => import('./tabs-field').then((m) => m.TabsField);
const loadTab = () => import('./tabs-field').then((m) => m.TabField);

/** Draws `tabs` and `tab` with native elements. It brings `withTabs()`. */
export function withHtmlTabs(): SignalFormsFeature {
  return combineFeatures(
    withTabs(),
    withFieldTypes(
      { name: 'tabs', kind: 'tabs', loadComponent: loadTabs },
      { name: 'tab', kind: 'tab', loadComponent: loadTab },
    ),
  );
}
