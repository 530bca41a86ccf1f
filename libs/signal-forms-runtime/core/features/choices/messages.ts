import type { CatalogueEntries } from '../../config/catalogue';

export const CHOICES_MESSAGES: CatalogueEntries = {
  option: '{{subject}} must be one of the options',
  exclusive: '“{{name}}” cannot be chosen with others',
  'ui.loadFailed': 'The options could not be loaded',
  'ui.noOptions': 'No options',
  'ui.typeToSearch': 'Type to search',
  'ui.chosen': 'Selected',
  'ui.retired': 'No longer offered',
};
