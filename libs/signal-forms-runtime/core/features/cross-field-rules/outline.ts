export const CROSS_FIELD_RULES_OUTLINE = {
  provider: 'withCrossFieldRules',
  rules: [
    'equalsToField',
    'differentToField',
    'requiresField',
    'requiresValidField',
    'unique',
    'someRow',
    'everyRow',
    'filledCount',
  ],
} as const;
