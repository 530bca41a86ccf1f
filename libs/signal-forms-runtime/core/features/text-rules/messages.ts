import type { CatalogueEntries } from '../../config/catalogue';

export const TEXT_RULES_MESSAGES: CatalogueEntries = {
  url: '{{subject}} must be a full address, like https://example.com',
  contains: '{{subject}} must contain “{{text}}”',
  startsWith: '{{subject}} must start with “{{text}}”',
  endsWith: '{{subject}} must end with “{{text}}”',
  hexColor: '{{subject}} must be a color code, like #1a2b3c',
  hex: '{{subject}} may only contain 0–9 and A–F',
  'hex.length': {
    one: '{{subject}} must have exactly {{limit}} character',
    other: '{{subject}} must have exactly {{limit}} characters',
  },
  'passwordStrength.minLength': {
    one: 'Use at least {{limit}} character',
    other: 'Use at least {{limit}} characters',
  },
  'passwordStrength.lowercase': 'Add a lowercase letter',
  'passwordStrength.uppercase': 'Add an uppercase letter',
  'passwordStrength.digit': 'Add a digit',
  'passwordStrength.symbol': 'Add a symbol, such as ! or #',
  oneOf: '{{subject}} must be {{values}}',
  equalsTo: '{{subject}} must be {{other}}',
  differentTo: '{{subject}} must not be {{other}}',
};
