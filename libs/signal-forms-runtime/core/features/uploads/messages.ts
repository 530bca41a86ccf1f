import type { CatalogueEntries } from '../../config/catalogue';

export const UPLOADS_MESSAGES: CatalogueEntries = {
  uploadFailed: '{{name}} could not be uploaded',
  'ui.cancelItem': 'Cancel {{name}}',
};
