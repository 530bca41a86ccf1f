export const CONDITIONS_OUTLINE = {
  provider: 'withConditions',
  keys: ['logic'],
  purposes: { condition: 'a condition' },
} as const;
