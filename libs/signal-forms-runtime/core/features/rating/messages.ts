import type { CatalogueEntries } from '../../config/catalogue';

export const RATING_MESSAGES: CatalogueEntries = {
  'ui.rated': '{{value}} of {{max}}',
};
