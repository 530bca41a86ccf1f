import type { CatalogueEntries } from '../../config/catalogue';

export const ARRAYS_MESSAGES: CatalogueEntries = {
  unmatchedRows: '{{subject}}: the changed rows cannot be matched with the saved ones',
  'ui.add': 'Add',
  'ui.remove': 'Remove',
  'ui.rowAdded': 'Row {{position}} added',
  'ui.rowRemoved': 'Row {{position}} removed',
  'ui.rowMoved': 'Row moved to position {{position}} of {{total}}',
  'ui.rowAddedByName': '{{name}} added',
  'ui.rowRemovedByName': '{{name}} removed',
  'ui.rowMovedByName': '{{name}} moved to position {{position}} of {{total}}',
  'ui.row': 'Row {{position}}',
  'ui.noRows': 'Nothing added yet',
  'ui.order': 'Order',
  'ui.actions': 'Actions',

  'ui.duplicate': 'Duplicate',
};
