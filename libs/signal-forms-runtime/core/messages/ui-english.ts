import type { CatalogueEntries } from './catalogue';

/** Buttons, hints and announcements. Each key is also in every file of `locales/ui`. */
export const UI_ENGLISH: CatalogueEntries = {
  'ui.add': 'Add',
  'ui.remove': 'Remove',
  'ui.submit': 'Submit',
  'ui.next': 'Next',
  'ui.previous': 'Back',
  'ui.errorCount': { one: 'There is {{count}} error to fix', other: 'There are {{count}} errors to fix' },
  'ui.rowAdded': 'Row {{position}} added',
  'ui.rowRemoved': 'Row {{position}} removed',
  'ui.rowMoved': 'Row moved to position {{position}} of {{total}}',
  'ui.page': 'Step {{position}} of {{total}}: {{label}}',
  'ui.warning': 'Warning',
  'ui.retry': 'Try again',
};
