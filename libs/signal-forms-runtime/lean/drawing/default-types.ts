import type { ComponentSource, FieldType } from '../providers/features';

type Components = typeof import('./lookless-components');

// They load lazily, since a UI kit replaces most of them.
function lazy(name: keyof Components): ComponentSource {
  return { loadComponent: () => import('./lookless-components').then((components) => components[name]) };
}

const COMPONENTS: Readonly<Record<string, keyof Components>> = {
  container: 'SfContainer',
  row: 'SfContainer',
  variant: 'SfContainer',
  page: 'SfPage',
  wizard: 'SfWizard',
  group: 'SfGroup',
  array: 'SfGroup',
  section: 'SfSection',
  text: 'SfText',
  spacer: 'SfSpacer',
  hidden: 'SfSpacer',
  'display-frame': 'SfDisplayFrame',
};
const types = /* @__PURE__ */ new Map<string, FieldType>();

/** What draws a type that needs no look, unless the application registers something else. */
export function defaultType(name: string): FieldType | undefined {
  if (!types.has(name) && Object.hasOwn(COMPONENTS, name)) types.set(name, { name, ...lazy(COMPONENTS[name]) });
  return types.get(name);
}

export const FIELD_ERRORS_WRAPPER = /* @__PURE__ */ lazy('SfFieldErrors');
