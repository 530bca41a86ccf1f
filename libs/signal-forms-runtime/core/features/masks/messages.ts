import type { CatalogueEntries } from '../../config/catalogue';

export const MASKS_MESSAGES: CatalogueEntries = {
  maskIncomplete: '{{subject}} is incomplete',
  maskMismatch: 'This text does not fit the format',
  'ui.pasteMismatch': 'Some of the pasted text does not fit here',
};
