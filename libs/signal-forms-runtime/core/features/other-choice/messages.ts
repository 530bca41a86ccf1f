import type { CatalogueEntries } from '../../config/catalogue';

export const OTHER_CHOICE_MESSAGES: CatalogueEntries = {
  'required.other': 'Type your answer',
  'ui.other': 'Other',
  'ui.otherAnswer': 'Your answer',
};
