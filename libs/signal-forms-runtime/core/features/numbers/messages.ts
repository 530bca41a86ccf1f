import type { CatalogueEntries } from '../../config/catalogue';

export const NUMBERS_MESSAGES: CatalogueEntries = {
  number: '{{subject}} must be a number',
  integer: '{{subject}} must be a whole number',
  min: '{{subject}} must be at least {{min}}',
  max: '{{subject}} must be at most {{max}}',
  range: '{{subject}} must be between {{min}} and {{max}}',
  'range.min': '{{subject}} must be at least {{min}}',
  'range.max': '{{subject}} must be at most {{max}}',
  greaterThan: '{{subject}} must be greater than {{limit}}',
  lessThan: '{{subject}} must be less than {{limit}}',
  step: '{{subject}} must be a multiple of {{step}}',
  'step.base': '{{subject}} must go in steps of {{step}} from {{base}}',
  'parse.number': 'Enter a number, like {{example}}',
  'parse.separator': 'This can be read in two ways. Use “{{decimal}}” for decimals, like {{example}}',
  'parse.decimals': { one: 'Use at most {{limit}} decimal place', other: 'Use at most {{limit}} decimal places' },
  'parse.integer': 'Enter a whole number',
  'parse.digits': 'This number has too many digits',
  'parse.currency': 'Enter the amount in {{currency}}',
};
