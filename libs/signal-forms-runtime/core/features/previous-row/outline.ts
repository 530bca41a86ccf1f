export const PREVIOUS_ROW_OUTLINE = {
  provider: 'withPreviousRow',
  purposes: { previousRow: '"previousRow"' },
} as const;
