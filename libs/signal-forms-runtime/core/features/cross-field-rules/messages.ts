import type { CatalogueEntries } from '../../config/catalogue';

export const CROSS_FIELD_RULES_MESSAGES: CatalogueEntries = {
  equalsToField: '{{subject}} must match {{other}}',
  differentToField: '{{subject}} must differ from {{other}}',
  requiresField: 'Fill in {{other}} too',
  requiresValidField: 'Correct {{other}} first',
  unique: '{{subject}} must be different in each row',
  someRow: 'At least one row must meet the condition',
  everyRow: 'Every row must meet the condition',
  'filledCount.exact': 'Fill in exactly {{min}} of these fields',
  'filledCount.min': 'Fill in at least {{min}} of these fields',
  'filledCount.max': 'Fill in at most {{max}} of these fields',
  'filledCount.between': 'Fill in {{min}} to {{max}} of these fields',
};
