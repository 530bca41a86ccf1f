import type { CatalogueEntries } from '../../config/catalogue';

export const BUTTONS_MESSAGES: CatalogueEntries = {
  'ui.submit': 'Submit',
  'ui.moveUp': 'Move up',
  'ui.moveDown': 'Move down',
};
