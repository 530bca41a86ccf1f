export const PREVIOUS_ROW_OUTLINE = {
  provider: 'withPreviousRow',
  services: { previousRow: '"previousRow"' },
} as const;
