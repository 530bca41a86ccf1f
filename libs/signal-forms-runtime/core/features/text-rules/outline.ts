export const TEXT_RULES_OUTLINE = {
  provider: 'withTextRules',
  rules: [
    'url',
    'contains',
    'startsWith',
    'endsWith',
    'hex',
    'hexColor',
    'passwordStrength',
    'equalsTo',
    'differentTo',
    'oneOf',
  ],
} as const;
