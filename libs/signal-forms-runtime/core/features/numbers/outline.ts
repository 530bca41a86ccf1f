export const NUMBERS_OUTLINE = {
  provider: 'withNumbers',
  types: ['number', 'slider'],
  rules: ['number', 'integer', 'min', 'max', 'greaterThan', 'lessThan', 'range', 'step'],
  keys: ['min', 'max', 'minValue', 'maxValue'],
} as const;
