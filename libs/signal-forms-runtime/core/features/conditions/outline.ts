export const CONDITIONS_OUTLINE = {
  provider: 'withConditions',
  keys: ['logic'],
  services: { condition: 'a condition' },
} as const;
