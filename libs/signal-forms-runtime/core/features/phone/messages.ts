import type { CatalogueEntries } from '../../config/catalogue';

export const PHONE_MESSAGES: CatalogueEntries = {
  phone: '{{subject}} must be a valid phone number',
  'phone.international': '{{subject}} must start with + and the country code',
};
