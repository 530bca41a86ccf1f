import type { CatalogueEntries } from '../../config/catalogue';

export const RANKING_MESSAGES: CatalogueEntries = {
  ranking: 'Put every option in order, each one once',
  'required.ranking': 'Put the options in order, or keep this one',
  'ui.keepOrder': 'Keep this order',
  'ui.ranked': '{{name}} is number {{position}} of {{total}}',
};
