import type { CatalogueEntries } from '../../config/catalogue';

export const PAGES_MESSAGES: CatalogueEntries = {
  'ui.next': 'Next',
  'ui.previous': 'Back',
  'ui.page': 'Step {{position}} of {{total}}: {{label}}',
  'ui.step': 'Step {{position}} of {{total}}',
  'ui.steps': 'Steps',
};
