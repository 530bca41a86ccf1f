export const EMPTY_VALUES_OUTLINE = {
  provider: 'withEmptyValues',
  keys: ['whenEmpty'],
  options: ['emptyValues: omit', 'emptyValues: null'],
} as const;
