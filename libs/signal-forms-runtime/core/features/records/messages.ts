import type { CatalogueEntries } from '../../config/catalogue';

export const RECORDS_MESSAGES: CatalogueEntries = {
  conflict: 'Someone else has changed this in the meantime',
  'conflict.rows': 'Someone else has removed or added a row in the meantime',
  'submitFailed.offline': 'The server did not answer. Your changes are still here',
  'submitFailed.server': 'The server failed (error {{status}}). Your changes are still here',
  'submitFailed.refused': 'The server refused to save (error {{status}}). Your changes are still here',
  'submitFailed.stale': 'Someone else has changed this record in the meantime. Your changes are still here',
};
