import type { CatalogueEntries } from '../../config/catalogue';

export const AUTOSAVE_MESSAGES: CatalogueEntries = {
  'ui.saved': 'All changes saved',
  'ui.unsaved': 'Unsaved changes',
  'ui.saving': 'Saving…',
  'ui.notSaved': 'Not saved',
};
